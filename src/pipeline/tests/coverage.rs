//! Lines and polygons make the fragments that the specification's geometry gives.

use super::*;
use crate::fragment::SAMPLE_OFFSETS;
use crate::state::operations::StencilAction;
use proptest::prelude::*;

const SIDE: usize = 64;

type Place = [f64; 2];

/// Draws in white. Gives each sample's count of fragments and its alpha, by layer and row.
fn fragments(
    mode: Primitive,
    corners: &[Place],
    samples: usize,
    adjust: impl Fn(&mut State),
) -> Vec<([usize; 3], u32, u32)> {
    let [colors, counts] = [(); 2].map(|()| Surface::new(SIDE, SIDE, samples).unwrap());
    let color = ColorBuffer::new(colors.clone(), Format::RGBA8);
    let target = Framebuffer {
        width: SIDE,
        height: SIDE,
        samples,
        colors: vec![color],
        stencil: Some(counts.clone()),
        ..Default::default()
    };
    let mut state = State::default();
    state.transform.viewport = Rect { x: 0, y: 0, width: SIDE as i32, height: SIDE as i32 };
    (state.stencil.enabled, state.stencil.front.on_pass) = (true, StencilAction::Increment);
    state.stencil.back = state.stencil.front;
    adjust(&mut state);
    let to_clip = |window: f64| (window * 2.0 / SIDE as f64 - 1.0) as f32;
    let positions = corners.iter().map(|&[x, y]| [to_clip(x), to_clip(y), 0.0, 1.0]).collect();
    draw(Resources::in_use(), &target, (&state, &Bindings::default()), mode, &[(Attribute::POSITION, positions)]);
    places(&counts).map(|at| (at, counts.get(at) >> 24, colors.get(at) >> 24)).collect()
}

/// On the subpixel grid, and often on a tie.
fn place(range: std::ops::Range<i32>) -> impl Strategy<Value = Place> {
    let on_grid = move |steps: i32| {
        (range.start * steps..range.end * steps).prop_map(move |step| f64::from(step) / f64::from(steps))
    };
    prop_oneof![[on_grid(2), on_grid(2)], [on_grid(256), on_grid(256)]]
}

fn cross(from: Place, to: Place, point: Place) -> f64 {
    (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0])
}

/// §3.4.1. Turned by 45°, the diamond is a square, which the segment is cut to.
fn exits_diamond(ends: [Place; 2], center: Place) -> bool {
    let turned = |[x, y]: Place| {
        let [x, y] = [x - 1e-6 - center[0], y - 1e-11 - center[1]];
        [x + y, x - y]
    };
    let [from, to] = ends.map(turned);
    let (mut enters, mut leaves) = (0.0f64, f64::INFINITY);
    for (from, to) in from.into_iter().zip(to) {
        let crossings = [-0.5, 0.5].map(|side| (side - from) / (to - from));
        enters = enters.max(crossings[0].min(crossings[1]));
        leaves = leaves.min(crossings[0].max(crossings[1]));
    }
    enters < leaves && leaves < 1.0
}

/// Cuts the pixel's square by each side of a counter-clockwise outline.
fn shared_area(outline: &[Place], [x, y]: Place) -> f64 {
    let sides = |corners: &[Place]| {
        (0..corners.len()).map(|index| (corners[index], corners[(index + 1) % corners.len()])).collect::<Vec<_>>()
    };
    let mut piece = vec![[x, y], [x + 1.0, y], [x + 1.0, y + 1.0], [x, y + 1.0]];
    for (from, to) in sides(outline) {
        let kept = sides(&piece).into_iter().flat_map(|(a, b)| {
            let (here, there) = (cross(from, to, a), cross(from, to, b));
            let crossing = [0, 1].map(|axis| a[axis] + (b[axis] - a[axis]) * here / (here - there));
            [(here >= 0.0).then_some(a), ((here >= 0.0) != (there >= 0.0)).then_some(crossing)]
        });
        piece = kept.flatten().collect();
    }
    sides(&piece).into_iter().map(|(a, b)| cross([x, y], a, b)).sum::<f64>() / 2.0
}

fn check_smooth(drawn: Vec<([usize; 3], u32, u32)>, outline: &[Place]) -> Result<(), TestCaseError> {
    for ([x, y, _], count, alpha) in drawn {
        let area = shared_area(outline, [x as f64, y as f64]);
        prop_assert!(
            (f64::from(alpha) - 255.0 * area).abs() < 0.6 && count <= u32::from(area > 0.0),
            "{count} of {alpha} at {x}, {y}, not {area}"
        );
    }
    Ok(())
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_triangle_has_the_samples_inside_and_on_its_left_and_bottom_edges(
        mut corners in prop_oneof![[place(20..28), place(20..28), place(20..28)], [place(-30..94), place(-30..94), place(-30..94)], [place(-30..94), place(0..64), place(-7000..7000)]],
        samples in prop_oneof![Just(1), Just(4)],
    ) {
        let drawn = fragments(Primitive::Triangles, &corners, samples, |_| {});
        if cross(corners[0], corners[1], corners[2]) < 0.0 {
            corners.swap(0, 1);
        }
        for ([x, y, sample], count, _) in drawn {
            let offset = if samples > 1 { SAMPLE_OFFSETS[sample].map(f64::from) } else { [0.0; 2] };
            let point = [x as f64 + 0.5 + offset[0], y as f64 + 0.5 + offset[1]];
            let holds = |from: Place, to: Place| (cross(from, to, point), from[1] - to[1], to[0] - from[0]) > (0.0, 0.0, 0.0);
            let inside = (0..3).all(|side| holds(corners[side], corners[(side + 1) % 3]));
            prop_assert_eq!(count, u32::from(inside), "at {:?}", point);
        }
    }

    #[test]
    fn a_fan_over_the_whole_window_has_no_gap_or_overlap_even_when_clipped(hub in place(0..64), reach in 7u32..24, spokes in 4u32..90) {
        let spoke = |index: u32| {
            let angle = f64::from(index % spokes) / f64::from(spokes) * std::f64::consts::TAU + 0.1;
            [hub[0] + f64::from(1 << reach) * angle.cos(), hub[1] + f64::from(1 << reach) * angle.sin()]
        };
        let corners: Vec<Place> = [hub].into_iter().chain((0..=spokes).map(spoke)).collect();
        let drawn = fragments(Primitive::TriangleFan, &corners, 1, |_| {});
        prop_assert_eq!(drawn.into_iter().find(|&(_, count, _)| count != 1), None);
    }

    #[test]
    fn a_line_follows_the_diamond_exit_rule(
        ends in prop_oneof![[place(30..34), place(30..34)], [place(0..64), place(0..64)]],
        width in prop_oneof![Just(1), 2i32..6],
    ) {
        let minor = usize::from((ends[1][0] - ends[0][0]).abs() >= (ends[1][1] - ends[0][1]).abs());
        for ([x, y, _], count, _) in fragments(Primitive::Lines, &ends, 1, |state| state.line.width = width as f32) {
            // §3.4.2: each fragment of the shifted thin line is the lowest of a column.
            let covered = (0..width).any(|row| {
                let mut center = [x as f64 + 0.5, y as f64 + 0.5];
                center[minor] += f64::from(width - 1) / 2.0 - f64::from(row);
                exits_diamond(ends, center)
            });
            prop_assert_eq!(count, u32::from(covered), "at {}, {}", x, y);
        }
    }

    #[test]
    fn a_smooth_line_covers_its_rectangle(from in place(0..64), to in place(0..64), sixteenths in 1..100) {
        prop_assume!(from != to);
        let width = f64::from(sixteenths) / 16.0;
        let scale = width / 2.0 / (to[0] - from[0]).hypot(to[1] - from[1]);
        let beside = |end: Place, side: f64| [end[0] - side * scale * (to[1] - from[1]), end[1] + side * scale * (to[0] - from[0])];
        let drawn = fragments(Primitive::Lines, &[from, to], 1, |state| (state.line.smooth, state.line.width) = (true, width as f32));
        check_smooth(drawn, &[beside(from, -1.0), beside(to, -1.0), beside(to, 1.0), beside(from, 1.0)])?;
    }

    #[test]
    fn a_smooth_polygon_has_no_seams(center in place(26..38), radius in 3.0f64..25.0, count in 3u32..9, turn in 0.0f64..1.0) {
        let corner = |index: u32| {
            let angle = (f64::from(index) + turn) / f64::from(count) * std::f64::consts::TAU;
            [center[0] + radius * angle.cos(), center[1] + radius * angle.sin()].map(|exact| (exact * 256.0).round() / 256.0)
        };
        let corners: Vec<Place> = (0..count).map(corner).collect();
        check_smooth(fragments(Primitive::Polygon, &corners, 1, |state| state.polygon.smooth = true), &corners)?;
    }
}
