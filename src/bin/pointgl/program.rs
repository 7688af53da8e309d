//! Finds the program to run, and says why it could not load the library, which the loader does obscurely or not at all.

use crate::Failure;
use crate::host::warn;
use std::ffi::OsStr;
use std::fs::File;
use std::io;
use std::os::unix::fs::{FileExt, MetadataExt};
use std::path::{Path, PathBuf};
use std::process::Command;

pub fn find(name: &OsStr) -> Result<PathBuf, Failure> {
    let path = if name.as_encoded_bytes().contains(&b'/') { name.into() } else { search(name)? };
    let shown = name.display();
    let metadata = path.metadata().map_err(|error| match error.kind() {
        io::ErrorKind::NotFound => Failure::NotFound(format!("{shown}: program not found")),
        _ => Failure::CannotRun(format!("{shown}: {error}")),
    })?;
    if !is_executable(&path) {
        return Err(Failure::CannotRun(format!("{shown} is not an executable file")));
    }
    if let Some(obstacle) = Elf::open(&path).and_then(|elf| elf.obstacle()) {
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
        io::ErrorKind::NotFound => format!("cannot start {program}: its interpreter is missing"),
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

impl Elf {
    const MACHINE: u16 = if cfg!(target_arch = "aarch64") { libc::EM_AARCH64 } else { libc::EM_X86_64 };

    fn open(path: &Path) -> Option<Self> {
        Some(Self(File::open(path).ok()?)).filter(|elf| elf.bytes(0) == Some(*b"\x7fELF"))
    }

    fn bytes<const N: usize>(&self, offset: u64) -> Option<[u8; N]> {
        let mut bytes = [0; N];
        self.0.read_exact_at(&mut bytes, offset).ok().map(|()| bytes)
    }

    fn obstacle(&self) -> Option<&'static str> {
        use libc::Elf64_Ehdr as Header;
        use std::mem::offset_of;
        let half = |offset: usize| self.bytes(offset as u64).map(u16::from_ne_bytes);
        if self.bytes(libc::EI_CLASS as u64)? == [libc::ELFCLASS32] {
            return Some("is a 32-bit program, and cannot load this 64-bit library");
        }
        if half(offset_of!(Header, e_machine))? != Self::MACHINE {
            return Some("is built for another kind of processor than this library");
        }
        let table = u64::from_ne_bytes(self.bytes(offset_of!(Header, e_phoff) as u64)?);
        let stride = u64::from(half(offset_of!(Header, e_phentsize))?);
        for index in 0..u64::from(half(offset_of!(Header, e_phnum))?) {
            if u32::from_ne_bytes(self.bytes(table.checked_add(index * stride)?)?) == libc::PT_INTERP {
                return None;
            }
        }
        Some("is statically linked, so nothing can be preloaded into it; if it only starts others, run it through env")
    }
}
