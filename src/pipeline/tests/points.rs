//! Points give the reference's bytes, and the reference gives the true area.

use super::reference::{Point, disc_coverage, draw_point};
use super::*;
use proptest::prelude::*;

fn random_point(dice: &mut Dice) -> Point {
    let largest = dice.pick(&[2.0, 6.0, 6.0, 20.0]) * if dice.one_in(100) { 8.0 } else { 1.0 };
    let (mut size, mut clip) = (dice.between(0.01, largest), dice.values(-1.1, 1.1));
    clip[3] = dice.between(0.8, 1.3);
    if dice.one_in(3) {
        size = (size * 2.0).ceil() / 2.0;
        clip = [(clip[0] * 64.0).round() / 64.0, (clip[1] * 64.0).round() / 64.0, clip[2], 1.0];
    }
    Point { clip, color: dice.values(-0.1, 1.1), size }
}

/// By strips, so that it shares no formula with the rasterizer.
fn integrated_area([left, bottom]: [f64; 2], radius: f64) -> f64 {
    const STRIPS: u32 = 20_000;
    let strip = |index: u32| {
        let half_chord =
            (radius.powi(2) - (left + (f64::from(index) + 0.5) / f64::from(STRIPS)).powi(2)).max(0.0).sqrt();
        ((bottom + 1.0).min(half_chord) - bottom.max(-half_chord)).max(0.0)
    };
    (0..STRIPS).map(strip).sum::<f64>() / f64::from(STRIPS)
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn every_setting_gives_the_bytes_of_the_scalar_reference(
        seed: u64,
        smooth: bool,
        width in prop_oneof![1usize..9, Just(64), 9usize..150],
        height in prop_oneof![1usize..9, Just(64), 9usize..150],
        count in prop_oneof![1usize..40, 3000usize..6000],
    ) {
        let (mut dice, framebuffer) = (Dice(seed), || Dice(!seed).framebuffer(width, height, 1));
        let expected = framebuffer();
        let mut state = dice.fragment_state(&expected);
        state.point.smooth = smooth;
        let points: Vec<Point> = (0..count).map(|_| random_point(&mut dice)).collect();
        points.iter().for_each(|&point| draw_point(&expected, &state, point));
        let columns = [
            (Attribute::POSITION, points.iter().map(|point| point.clip).collect()),
            (Attribute::COLOR, points.iter().map(|point| point.color).collect()),
            (Attribute::POINT_SIZE, points.iter().map(|point| [point.size; 4]).collect()),
        ];
        for resources in every_setting() {
            let target = framebuffer();
            draw(resources, &target, (&state, &Bindings::default()), Primitive::Points, &columns);
            prop_assert_eq!(first_difference(&words_of(&target), &words_of(&expected)), None, "{:?}", resources);
        }
    }
}

proptest! {
    #![proptest_config(seeded(6000))]

    /// Rounding to a byte takes 0.5 of the 0.6/255 that we promise.
    #[test]
    fn coverage_on_the_rim_is_the_true_area(
        doublings in -4.0f32..11.0,
        center in [0.0f32..4096.0, 0.0f32..4096.0],
        angle in prop_oneof![0.0f32..6.3, (0..8).prop_map(|eighths| eighths as f32 * std::f32::consts::FRAC_PI_4)],
        depth in -1.0f32..1.0,
    ) {
        let radius = (doublings.exp2() * 256.0).round() / 512.0;
        let pixel = [center[0] + (radius + depth) * angle.cos(), center[1] + (radius + depth) * angle.sin()].map(f32::floor);
        let truth = integrated_area([0, 1].map(|axis| f64::from(pixel[axis]) - f64::from(center[axis])), radius.into());
        let error = (f64::from(disc_coverage(pixel, center, radius).unwrap_or(0.0)) - truth).abs();
        prop_assert!(error < 0.08 / 255.0, "{}/255", error * 255.0);
    }
}
