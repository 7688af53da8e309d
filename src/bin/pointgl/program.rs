//! Finds the program to run, and says why it could not load the library, which the loader does obscurely or not at all.

use crate::Failure;
use crate::host::warn;
use crate::library::Libraries;
use std::ffi::OsStr;
use std::fs::File;
use std::io;
use std::mem::offset_of;
use std::os::unix::fs::{FileExt, MetadataExt};
use std::path::{Path, PathBuf};
use std::process::Command;

pub fn find(name: &OsStr, libraries: &Libraries) -> Result<PathBuf, Failure> {
    let path = if name.as_encoded_bytes().contains(&b'/') { name.into() } else { search(name)? };
    let shown = name.display();
    let metadata = path.metadata().map_err(|error| match error.kind() {
        io::ErrorKind::NotFound => Failure::NotFound(format!("{shown}: program not found")),
        _ => Failure::CannotRun(format!("{shown}: {error}")),
    })?;
    if !is_executable(&path) {
        return Err(Failure::CannotRun(format!("{shown} is not an executable file")));
    }
    if let Some(obstacle) = Elf::open(&path).and_then(|elf| elf.obstacle(libraries)) {
        return Err(Failure::CannotRun(format!("{shown} {obstacle}")));
    }
    // SAFETY: these calls take no arguments and cannot fail.
    let (user, group) = unsafe { (libc::getuid(), libc::getgid()) };
    let changes = |bit, owner, ours| metadata.mode() & bit != 0 && owner != ours;
    if changes(libc::S_ISUID, metadata.uid(), user) || changes(libc::S_ISGID, metadata.gid(), group) {
        warn(format_args!("{shown} is setuid or setgid, so the loader will ignore pointgl; run a plain copy of it"));
    }
    Ok(path)
}

pub fn cannot_start(command: &Command, error: &io::Error) -> Failure {
    let program = command.get_program().display();
    Failure::CannotRun(match error.kind() {
        io::ErrorKind::NotFound => format!("cannot start {program}: its interpreter or loader is missing"),
        _ => format!("cannot start {program}: {error}"),
    })
}

fn is_executable(path: &Path) -> bool {
    path.metadata().is_ok_and(|metadata| metadata.is_file() && metadata.mode() & 0o111 != 0)
}

fn search(name: &OsStr) -> Result<PathBuf, Failure> {
    let folders = std::env::var_os("PATH").unwrap_or_else(|| "/usr/bin:/bin".into());
    let mut candidates = std::env::split_paths(&folders).map(|folder| Path::new(".").join(folder).join(name));
    candidates.find(|path| is_executable(path)).ok_or_else(|| {
        let shown = name.display();
        let hint = if is_executable(name.as_ref()) { format!("; did you mean ./{shown}?") } else { String::new() };
        Failure::NotFound(format!("{shown}: program not found on PATH{hint}"))
    })
}

/// Scripts and unreadable files are not ELF, and get the benefit of the doubt.
struct Elf(File);

/// The class and the machine of an ELF file.
type Kind = (u8, u16);

const I386: Kind = (libc::ELFCLASS32, libc::EM_386);
const OURS: Kind = cfg_select! {
    target_arch = "x86" => I386,
    target_arch = "x86_64" => (libc::ELFCLASS64, libc::EM_X86_64),
    target_arch = "aarch64" => (libc::ELFCLASS64, libc::EM_AARCH64),
};

const LACKS_32_BIT: &str = "is a 32-bit program, and the 32-bit library is not installed; in pointgl's source, run \
    'make port TARGET=i686-unknown-linux-gnu', and then 'make install' or build/bin/pointgl";

impl Elf {
    fn open(path: &Path) -> Option<Self> {
        Some(Self(File::open(path).ok()?)).filter(|elf| elf.bytes(0) == Some(*b"\x7fELF"))
    }

    fn bytes<const N: usize>(&self, offset: u64) -> Option<[u8; N]> {
        let mut bytes = [0; N];
        self.0.read_exact_at(&mut bytes, offset).ok().map(|()| bytes)
    }

    fn half(&self, offset: usize) -> Option<u16> {
        self.bytes(offset as u64).map(u16::from_ne_bytes)
    }

    fn obstacle(&self, libraries: &Libraries) -> Option<&'static str> {
        let [class] = self.bytes(libc::EI_CLASS as u64)?;
        let kind = (class, self.half(offset_of!(libc::Elf32_Ehdr, e_machine))?);
        if kind != OURS && libraries.folder_of_32_bit().is_none_or(|_| kind != I386) {
            let can_be_added = kind == I386 && cfg!(target_arch = "x86_64");
            return Some(if can_be_added { LACKS_32_BIT } else { "is built for another processor than this library" });
        }
        (!self.has_loader(class)?).then_some(
            "is statically linked, so nothing can be preloaded into it; if it only starts others, run it through env",
        )
    }

    fn has_loader(&self, class: u8) -> Option<bool> {
        macro_rules! table_of {
            ($header:ty, $offset:ty) => {
                (
                    u64::from(<$offset>::from_ne_bytes(self.bytes(offset_of!($header, e_phoff) as u64)?)),
                    u64::from(self.half(offset_of!($header, e_phentsize))?),
                    u64::from(self.half(offset_of!($header, e_phnum))?),
                )
            };
        }
        let (table, stride, count) =
            if class == libc::ELFCLASS32 { table_of!(libc::Elf32_Ehdr, u32) } else { table_of!(libc::Elf64_Ehdr, u64) };
        for index in 0..count {
            if u32::from_ne_bytes(self.bytes(table.checked_add(index * stride)?)?) == libc::PT_INTERP {
                return Some(true);
            }
        }
        Some(false)
    }
}
