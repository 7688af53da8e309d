//! The numbers that make up pixels in a program's memory.

use super::small_float::{decode_half, encode_half};

crate::gl_enum!(ElementType, "not a pixel type" {
    I8 = GL_BYTE,
    U8 = GL_UNSIGNED_BYTE,
    I16 = GL_SHORT,
    U16 = GL_UNSIGNED_SHORT,
    I32 = GL_INT,
    U32 = GL_UNSIGNED_INT,
    F16 = GL_HALF_FLOAT,
    F32 = GL_FLOAT,
});

impl ElementType {
    pub fn bytes(self) -> usize {
        match self {
            Self::I8 | Self::U8 => 1,
            Self::I16 | Self::U16 | Self::F16 => 2,
            Self::I32 | Self::U32 | Self::F32 => 4,
        }
    }
}

pub trait Element: Copy {
    const BYTES: usize = size_of::<Self>();

    fn load(bytes: &[u8], swapped: bool) -> Self;
    fn store(self, bytes: &mut [u8], swapped: bool);
    /// OpenGL 1.5 table 2.9, with enough precision for depth.
    fn to_fraction(self) -> f64;
    /// Table 4.7, for a fraction from 0 to 1.
    fn from_fraction(fraction: f64) -> Self;
    fn to_index(self) -> i64;
    /// Table 4.6: the bits that the type has room for.
    fn from_index(index: i64) -> Self;
}

macro_rules! byte_access {
    () => {
        #[inline(always)]
        fn load(bytes: &[u8], swapped: bool) -> Self {
            let mut raw: [u8; size_of::<Self>()] = std::array::from_fn(|index| bytes[index]);
            if swapped {
                raw.reverse();
            }
            Self::from_ne_bytes(raw)
        }

        #[inline(always)]
        fn store(self, bytes: &mut [u8], swapped: bool) {
            let mut raw = self.to_ne_bytes();
            if swapped {
                raw.reverse();
            }
            bytes[..raw.len()].copy_from_slice(&raw);
        }

        #[inline(always)]
        fn to_index(self) -> i64 {
            self as i64
        }
    };
}

macro_rules! integer_elements {
    ($($type:ty),+) => {$(
        impl Element for $type {
            byte_access!();

            #[inline(always)]
            fn to_fraction(self) -> f64 {
                let range = f64::from(Self::MAX) - f64::from(Self::MIN);
                if Self::MIN == 0 { f64::from(self) / range } else { (2.0 * f64::from(self) + 1.0) / range }
            }

            #[inline(always)]
            fn from_fraction(fraction: f64) -> Self {
                let range = f64::from(Self::MAX) - f64::from(Self::MIN);
                // For signed types, rounding (range × fraction − 1) / 2 cancels the subtraction.
                (if Self::MIN == 0 { fraction * range + 0.5 } else { fraction * range / 2.0 }) as Self
            }

            #[inline(always)]
            fn from_index(index: i64) -> Self {
                (index & i64::from(Self::MAX)) as Self
            }
        }
    )+};
}

integer_elements!(u8, i8, u16, i16, u32, i32);

impl Element for f32 {
    byte_access!();

    #[inline(always)]
    fn to_fraction(self) -> f64 {
        self.into()
    }

    #[inline(always)]
    fn from_fraction(fraction: f64) -> Self {
        fraction as f32
    }

    #[inline(always)]
    fn from_index(index: i64) -> Self {
        index as f32
    }
}

#[derive(Clone, Copy)]
pub(super) struct Half(u16);

impl Element for Half {
    fn load(bytes: &[u8], swapped: bool) -> Self {
        Self(u16::load(bytes, swapped))
    }

    fn store(self, bytes: &mut [u8], swapped: bool) {
        self.0.store(bytes, swapped);
    }

    fn to_fraction(self) -> f64 {
        decode_half(self.0).into()
    }

    fn from_fraction(fraction: f64) -> Self {
        Self(encode_half(fraction as f32))
    }

    fn to_index(self) -> i64 {
        self.to_fraction() as i64
    }

    fn from_index(index: i64) -> Self {
        Self::from_fraction(index as f64)
    }
}

/// Calls a function that is generic over `Element`, with the type that an `ElementType` names.
macro_rules! with_element {
    ($type:expr, $function:ident($($argument:expr),*)) => {
        match $type {
            ElementType::U8 => $function::<u8>($($argument),*),
            ElementType::I8 => $function::<i8>($($argument),*),
            ElementType::U16 => $function::<u16>($($argument),*),
            ElementType::I16 => $function::<i16>($($argument),*),
            ElementType::U32 => $function::<u32>($($argument),*),
            ElementType::I32 => $function::<i32>($($argument),*),
            ElementType::F16 => $function::<super::element::Half>($($argument),*),
            ElementType::F32 => $function::<f32>($($argument),*),
        }
    };
}

pub(super) use with_element;
