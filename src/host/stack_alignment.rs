//! Lets a caller on i386 Linux align the stack to only four bytes, as old programs do.
//!
//! Rust assumes sixteen there, and has no switch for less. So every export and callback is entered through a few
//! instructions that copy its arguments to an aligned place. Elsewhere these macros add nothing.

cfg_select! {
    all(unix, target_arch = "x86") => {
        /// The symbol of the function behind an export. `codegen` writes the entry that has the plain name.
        macro_rules! symbol {
            ($name:ident) => {
                concat!("aligned_", stringify!($name))
            };
        }

        /// The body of a naked function whose arguments take so many words. It can be unwound by `pthread_cancel`.
        macro_rules! aligning_call {
            ($words:expr, $target:expr $(, $($operand:tt)+)?) => {
                std::arch::naked_asm!(
                    ".cfi_startproc",
                    concat!(".hidden ", $target),
                    "lea eax, [esp + 4]",
                    "test al, 15",
                    concat!("jz ", $target),
                    "push ebp",
                    ".cfi_def_cfa_offset 8",
                    ".cfi_offset ebp, -8",
                    "mov ebp, esp",
                    ".cfi_def_cfa_register ebp",
                    "sub esp, 4 * {words}",
                    "and esp, -16",
                    "add esp, 4 * {words}",
                    ".set .Lword, {words}",
                    ".rept {words}",
                    ".set .Lword, .Lword - 1",
                    "push dword ptr [eax + 4 * .Lword]",
                    ".endr",
                    concat!("call ", $target),
                    "leave",
                    ".cfi_def_cfa esp, 4",
                    "ret",
                    ".cfi_endproc",
                    words = const $words,
                    $($($operand)+)?
                )
            };
        }

        /// A function of ours, as C may be given it. Each parameter takes one word.
        macro_rules! callback {
            ($function:ident($($parameter:ty),*) $(-> $result:ty)?) => {{
                #[unsafe(naked)]
                unsafe extern "C" fn entry($(_: $parameter),*) $(-> $result)? {
                    $crate::host::stack_alignment::aligning_call!(
                        size_of::<($($parameter,)*)>() / 4, "{function}", function = sym $function
                    )
                }
                entry
            }};
        }

        pub(crate) use aligning_call;
    }
    _ => {
        macro_rules! symbol {
            ($name:ident) => {
                stringify!($name)
            };
        }

        #[allow(unused_macros)]
        macro_rules! callback {
            ($function:ident $($signature:tt)*) => {
                $function
            };
        }
    }
}

#[allow(unused_imports)]
pub(crate) use {callback, symbol};
