//! The contours of a TrueType or OpenType font's glyphs, in units of its em square.

use super::device::{Character, Dc, MemoryDc, Object};
use glam::{Vec2, vec2};
use lyon_tessellation::geom::{CubicBezierSegment, LineSegment, QuadraticBezierSegment};
use lyon_tessellation::math::{Point, point};
use std::ptr::null_mut;
use windows_sys::Win32::Graphics::Gdi::*;
use windows_sys::Win32::Graphics::OpenGL::{GLYPHMETRICSFLOAT, POINTFLOAT};

/// The bytes of a `TTPOLYGONHEADER` before its first point, of a `TTPOLYCURVE` before its points, and of a `POINTFX`.
const CONTOUR_HEAD: usize = 8;
const CURVE_HEAD: usize = 4;
const POINT_BYTES: usize = 8;

pub struct OutlineFont {
    /// First, since fields drop in order.
    dc: MemoryDc,
    /// The program's font at one pixel for each design unit, where nothing is rounded.
    _font: Object,
    units_per_em: f32,
}

#[derive(Default)]
pub struct Outline {
    /// Closed polygons, with the ink on their left.
    pub contours: Vec<Vec<Vec2>>,
    pub metrics: GLYPHMETRICSFLOAT,
}

impl OutlineFont {
    /// `None` for a raster or stroke font.
    pub fn of(dc: Dc) -> Option<Self> {
        let mut metrics = OUTLINETEXTMETRICW::default();
        // SAFETY: each structure goes with its size, and the second is that of a font.
        unsafe {
            (GetOutlineTextMetricsW(dc.0, size_of_val(&metrics) as u32, &mut metrics) != 0).then_some(())?;
            let (theirs, em): (LOGFONTW, _) = (dc.describe_selected(OBJ_FONT)?, metrics.otmEMSquare as i32);
            let upright = LOGFONTW { lfHeight: -em, lfWidth: 0, lfEscapement: 0, lfOrientation: 0, ..theirs };
            let font = Object::new(CreateFontIndirectW(&upright))?;
            Some(Self { dc: MemoryDc::selecting(&[font.0])?, _font: font, units_per_em: em as f32 })
        }
    }

    fn native_outline(&self, character: Character) -> Option<(GLYPHMETRICS, Vec<u8>)> {
        let (one, zero) = (FIXED { value: 1, fract: 0 }, FIXED::default());
        let (identity, mut metrics) = (MAT2 { eM11: one, eM12: zero, eM21: zero, eM22: one }, GLYPHMETRICS::default());
        let (dc, format) = (self.dc.0, GGO_NATIVE | GGO_UNHINTED);
        // SAFETY: the buffer has the length that goes with it.
        let mut fetch = |length, buffer| unsafe {
            match character {
                Character::Ansi(code) => {
                    GetGlyphOutlineA(dc, code.into(), format, &mut metrics, length, buffer, &identity)
                }
                Character::Wide(code) => {
                    GetGlyphOutlineW(dc, code.into(), format, &mut metrics, length, buffer, &identity)
                }
            }
        };
        let length = Some(fetch(0, null_mut())).filter(|&length| length != GDI_ERROR as u32)?;
        let mut words = vec![0u32; length.div_ceil(4) as usize];
        (length == 0 || fetch(length, words.as_mut_ptr().cast()) == length).then_some(())?;
        Some((metrics, words.into_iter().flat_map(u32::to_le_bytes).collect()))
    }

    /// Curves are cut into chords that stray by at most `deviation`, or one design unit. Empty for a missing glyph.
    pub fn outline(&self, character: Character, deviation: f32) -> Outline {
        let Some((metrics, bytes)) = self.native_outline(character) else { return Outline::default() };
        let (mut rest, mut contours) = (&bytes[..], Vec::new());
        while let Some(contour) = next_contour(&mut rest, (deviation * self.units_per_em).max(1.0)) {
            contours.push(contour.iter().map(|at| vec2(at.x, at.y) / self.units_per_em).collect::<Vec<_>>());
        }
        contours.retain(|contour| contour.len() >= 3);
        // TrueType goes round the ink clockwise, and PostScript the other way.
        let area = |contour: &Vec<Vec2>| Outline::edges(contour).map(|[from, to]| from.perp_dot(to)).sum::<f32>();
        if contours.iter().map(area).sum::<f32>() < 0.0 {
            contours.iter_mut().for_each(|contour| contour.reverse());
        }
        let (scaled, origin) = (|units: i32| units as f32 / self.units_per_em, metrics.gmptGlyphOrigin);
        let metrics = GLYPHMETRICSFLOAT {
            gmfBlackBoxX: scaled(metrics.gmBlackBoxX as i32),
            gmfBlackBoxY: scaled(metrics.gmBlackBoxY as i32),
            gmfptGlyphOrigin: POINTFLOAT { x: scaled(origin.x), y: scaled(origin.y) },
            gmfCellIncX: scaled(metrics.gmCellIncX.into()),
            gmfCellIncY: scaled(metrics.gmCellIncY.into()),
        };
        Outline { contours, metrics }
    }
}

impl Outline {
    pub fn edges(contour: &[Vec2]) -> impl Iterator<Item = [Vec2; 2]> {
        contour.iter().zip(contour.iter().cycle().skip(1)).map(|(&from, &to)| [from, to])
    }
}

fn points(bytes: &[u8]) -> Vec<Point> {
    let numbers: Vec<_> = bytes.as_chunks().0.iter().map(|&fixed| i32::from_le_bytes(fixed) as f32 / 65536.0).collect();
    numbers.as_chunks().0.iter().map(|&[x, y]| point(x, y)).collect()
}

/// Takes a `TTPOLYGONHEADER` and its curves off the front.
fn next_contour(bytes: &mut &[u8], tolerance: f32) -> Option<Vec<Point>> {
    let mut rest = bytes.split_off(..u32::from_le_bytes(*bytes.first_chunk()?) as usize)?.get(CONTOUR_HEAD..)?;
    let mut contour = points(rest.split_off(..POINT_BYTES)?);
    while let Some(&[kind, _, low, high]) = rest.split_off(..CURVE_HEAD) {
        let given = points(rest.split_off(..POINT_BYTES * usize::from(u16::from_le_bytes([low, high])))?);
        let mut from = *contour.last()?;
        let mut add = |chord: &LineSegment<f32>| contour.push(chord.to);
        match u32::from(kind) {
            // Between two control points, the curve passes through their middle.
            TT_PRIM_QSPLINE => {
                for (index, &[ctrl, next]) in given.array_windows().enumerate() {
                    let to = if index + 2 == given.len() { next } else { ctrl.lerp(next, 0.5) };
                    QuadraticBezierSegment { from, ctrl, to }.for_each_flattened(tolerance, &mut add);
                    from = to;
                }
            }
            TT_PRIM_CSPLINE => {
                for &[ctrl1, ctrl2, to] in given.as_chunks().0 {
                    CubicBezierSegment { from, ctrl1, ctrl2, to }.for_each_flattened(tolerance, &mut add);
                    from = to;
                }
            }
            _ => contour.extend(given),
        }
    }
    contour.dedup();
    let start = contour[0];
    contour.pop_if(|end| *end == start);
    Some(contour)
}
