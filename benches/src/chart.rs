//! The chart of speed against accuracy.

use anyhow::Result;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use crate::table::Scale::{Nanoseconds, Percent};

const FONT: &str = "sans-serif";
const OURS: RGBColor = RGBColor(0, 94, 184);
const PEERS: RGBColor = RGBColor(80, 80, 80);
const GRID: RGBColor = RGBColor(228, 228, 228);

pub struct Point {
    pub label: &'static str,
    pub nanoseconds: f64,
    pub percent: f64,
}

pub fn draw(points: &[Point], path: &str) -> Result<()> {
    let page = SVGBackend::new(path, (820, 460)).into_drawing_area();
    // Its own background keeps it legible on a dark page.
    page.fill(&WHITE)?;
    let times = || points.iter().map(|point| point.nanoseconds);
    let range = times().fold(f64::INFINITY, f64::min) / 5.0..times().fold(0.0, f64::max) * 4.0;
    let mut chart = ChartBuilder::on(&page)
        .caption("Speed against accuracy: the top left is best", (FONT, 24))
        .margin(16)
        .x_label_area_size(50)
        .y_label_area_size(80)
        .build_cartesian_2d(range.log_scale(), 0.0..119.0)?;
    chart
        .configure_mesh()
        .x_desc("Time for one conversion (log scale)")
        .y_desc("Results that are the nearest float")
        .x_label_formatter(&|&time| {
            if time < 1e3 { format!("{time} ns") } else { format!("{} µs", time / 1e3) }
        })
        .y_label_formatter(&|percent| format!("{percent:.0} %"))
        .y_labels(6)
        .label_style((FONT, 17))
        .bold_line_style(GRID)
        .light_line_style(TRANSPARENT)
        .draw()?;

    // Labels go above and below in turn, so that neighbours do not collide.
    let mut points: Vec<&Point> = points.iter().collect();
    points.sort_by(|a, b| {
        (a.percent > 75.0, a.nanoseconds).partial_cmp(&(b.percent > 75.0, b.nanoseconds)).expect("numbers")
    });
    for (point, top) in points.into_iter().zip([-34, 20].into_iter().cycle()) {
        let colour = if point.label.starts_with("Caliper") { OURS } else { PEERS };
        let style = |size| (FONT, size).into_font().color(&colour).pos(Pos::new(HPos::Center, VPos::Center));
        let figures = format!("{}, {}", Nanoseconds.show(point.nanoseconds), Percent.show(point.percent));
        chart.plotting_area().draw(
            &(EmptyElement::at((point.nanoseconds, point.percent))
                + Circle::new((0, 0), 6, colour.filled())
                + Text::new(point.label, (0, top), style(17))
                + Text::new(figures, (0, top + 16), style(15))),
        )?;
    }
    Ok(page.present()?)
}
