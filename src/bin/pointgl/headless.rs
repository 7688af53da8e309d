//! Runs a program on an X server of its own. The launcher stays, to pass signals on and to stop the server.

use crate::{Failure, program};
use libc::{c_int, sigset_t};
use std::fs::{self, File, OpenOptions};
use std::io::{self, BufRead, BufReader, Read, Seek, Write};
use std::os::unix::fs::OpenOptionsExt;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::PathBuf;
use std::process::{Child, Command, ExitCode, ExitStatus, Stdio};

const AWAITED: [c_int; 7] =
    [libc::SIGCHLD, libc::SIGHUP, libc::SIGINT, libc::SIGQUIT, libc::SIGTERM, libc::SIGUSR1, libc::SIGUSR2];

pub fn run(mut command: Command, screen: [u16; 2]) -> Result<ExitCode, Failure> {
    let signals = Signals::block();
    let status = {
        let cookie = Cookie::new().map_err(|error| Failure::Launcher(format!("cannot write an X cookie: {error}")))?;
        let mut server = Server::start(screen, &cookie, &signals)?;
        command.env("DISPLAY", server.display()?).env("XAUTHORITY", &cookie.0).env_remove("WAYLAND_DISPLAY");
        let child =
            signals.spawn(&mut command, libc::SIGKILL).map_err(|error| program::cannot_start(&command, &error))?;
        signals.forward_until_exit(child).map_err(|error| Failure::Launcher(format!("lost the program: {error}")))?
    };
    if let Some(signal) = status.signal() {
        signals.die_of(signal);
    }
    Ok(ExitCode::from(status.code().unwrap_or(128 + status.signal().unwrap_or(0)) as u8))
}

/// An Xauthority file, which keeps the machine's other users off the server.
struct Cookie(PathBuf);

impl Cookie {
    fn new() -> io::Result<Self> {
        let [mut secret, mut name] = [[0; 16]; 2];
        let mut random = File::open("/dev/urandom")?;
        random.read_exact(&mut secret)?;
        random.read_exact(&mut name)?;
        let path = std::path::absolute(std::env::temp_dir().join(format!("pointgl-{:x}", u128::from_ne_bytes(name))))?;
        let mut file = OpenOptions::new().write(true).create_new(true).mode(0o600).open(&path)?;
        let cookie = Self(path);
        // Any address family, no address and no display number; then the scheme and the secret, each after its length.
        file.write_all(&[b"\xff\xff\0\0\0\0\0\x12MIT-MAGIC-COOKIE-1\0\x10".as_slice(), &secret].concat())?;
        Ok(cookie)
    }
}

impl Drop for Cookie {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.0);
    }
}

struct Server {
    process: Child,
    log: File,
}

impl Server {
    fn start([width, height]: [u16; 2], cookie: &Cookie, signals: &Signals) -> Result<Self, Failure> {
        let start = || {
            let path = cookie.0.with_extension("log");
            let log = OpenOptions::new().read(true).write(true).create_new(true).open(&path)?;
            fs::remove_file(path)?;
            let mut command = Command::new("Xvfb");
            command.args(["-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0"]);
            command.arg(format!("{width}x{height}x24")).arg("-auth").arg(&cookie.0);
            // In a group of its own, so that Ctrl-C reaches only the program.
            command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(log.try_clone()?).process_group(0);
            Ok(Self { process: signals.spawn(&mut command, libc::SIGTERM)?, log })
        };
        start().map_err(|error: io::Error| match error.kind() {
            io::ErrorKind::NotFound => Failure::Launcher("--headless needs Xvfb (on Debian: apt install xvfb)".into()),
            _ => Failure::Launcher(format!("cannot start Xvfb: {error}")),
        })
    }

    /// Waits until the server takes connections.
    fn display(&mut self) -> Result<String, Failure> {
        let line = self.process.stdout.as_mut().and_then(|output| BufReader::new(output).lines().next()?.ok());
        line.map(|number| format!(":{number}")).ok_or_else(|| {
            let log = self.log.rewind().and_then(|()| io::read_to_string(&self.log)).unwrap_or_default();
            Failure::Launcher(format!("Xvfb did not start: {}", log.trim()))
        })
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        send(&self.process, libc::SIGTERM);
        let _ = self.process.wait();
    }
}

fn send(child: &Child, signal: c_int) {
    // SAFETY: takes only numbers. The child has not been waited for, so the id is still its own.
    unsafe { libc::kill(child.id() as libc::pid_t, signal) };
}

/// The `AWAITED` signals, blocked so that they can be taken one at a time.
struct Signals {
    blocked: sigset_t,
    inherited: sigset_t,
}

impl Signals {
    fn block() -> Self {
        // SAFETY: all zeros is an empty set, and the calls write only to these two sets.
        unsafe {
            let [mut blocked, mut inherited]: [sigset_t; 2] = std::mem::zeroed();
            for signal in AWAITED {
                libc::sigaddset(&mut blocked, signal);
            }
            // Where it is ignored, children vanish without a signal or a status.
            libc::signal(libc::SIGCHLD, libc::SIG_DFL);
            libc::sigprocmask(libc::SIG_BLOCK, &blocked, &mut inherited);
            Self { blocked, inherited }
        }
    }

    /// Starts a child that gets `farewell` if the launcher is killed outright.
    fn spawn(&self, command: &mut Command, farewell: c_int) -> io::Result<Child> {
        let inherited = self.inherited;
        // SAFETY: both calls are safe between fork and exec.
        unsafe {
            command.pre_exec(move || {
                libc::prctl(libc::PR_SET_PDEATHSIG, farewell as libc::c_ulong);
                libc::sigprocmask(libc::SIG_SETMASK, &inherited, std::ptr::null_mut());
                Ok(())
            })
        }
        .spawn()
    }

    fn forward_until_exit(&self, mut child: Child) -> io::Result<ExitStatus> {
        loop {
            if let Some(status) = child.try_wait()? {
                return Ok(status);
            }
            // SAFETY: the structure is plain data, and the call writes only to it.
            let (signal, details) = unsafe {
                let mut details: libc::siginfo_t = std::mem::zeroed();
                (libc::sigwaitinfo(&self.blocked, &mut details), details)
            };
            // The terminal sends the signals of its keys to the program too.
            let typed = details.si_code == libc::SI_KERNEL && signal != libc::SIGHUP;
            if signal > 0 && signal != libc::SIGCHLD && !typed {
                send(&child, signal);
            }
        }
    }

    /// Ends the launcher as the program ended, but leaves no second core file.
    fn die_of(&self, signal: c_int) {
        // SAFETY: the calls only read their arguments.
        unsafe {
            libc::prctl(libc::PR_SET_DUMPABLE, 0 as libc::c_ulong);
            libc::signal(signal, libc::SIG_DFL);
            libc::raise(signal);
            libc::sigprocmask(libc::SIG_UNBLOCK, &self.blocked, std::ptr::null_mut());
        }
    }
}
