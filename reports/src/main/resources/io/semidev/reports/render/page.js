// Sizes are in pixels.
const NARROW = 600, TICK_SPACING = 80, LEGEND_ICON = 45;

// What depends on the width. Labels that would still collide are left out.
function sizesFor(option, width) {
  const narrow = width < NARROW;
  const rows = option.yAxis.type === "category";
  return {
    grid: { left: narrow && !rows ? 52 : option.grid.left, right: narrow ? 30 : option.grid.right },
    legend: { formatter: name => echarts.format.truncateText(name, width - LEGEND_ICON, "12px sans-serif") },
    // The margin keeps the first label, which is centred on the corner, clear of the other axis's lowest.
    xAxis: { splitNumber: Math.min(5, Math.floor(width / TICK_SPACING) - 1), axisLabel: { hideOverlap: true, margin: 14 } },
    yAxis: rows
      ? { axisLabel: { width: Math.min(option.yAxis.axisLabel.width, 0.45 * width) } }
      : { nameGap: narrow ? 38 : option.yAxis.nameGap },
  };
}

// The options allow for one line of legend. The chart grows by the others, so that the plot keeps its height.
function makeRoomForLegend(chart, option, height) {
  const legend = chart.getViewOfComponentModel(chart.getModel().getComponent("legend")).group.getBoundingRect();
  const extra = Math.max(0, Math.round(legend.height) - 25);
  chart.getDom().style.height = height + extra + "px";
  chart.resize();
  chart.setOption({ grid: { top: option.grid.top + extra } });
}

for (const element of document.querySelectorAll(".chart")) {
  const option = JSON.parse(element.dataset.option);
  for (const axis of [option.xAxis, option.yAxis]) {
    if (axis.type === "log") {
      axis.axisLabel = { formatter: value => value >= 0.01 && value <= 1e4 ? String(+value.toPrecision(3)) : value.toExponential(0) };
    }
  }
  option.tooltip.confine = true;
  option.tooltip.valueFormatter = value => typeof value === "number" ? String(+value.toPrecision(4)) : "-";
  const height = element.clientHeight;
  const chart = echarts.init(element, null, { renderer: "svg" });
  chart.setOption(option);
  let drawnWidth;
  const fit = () => {
    if (element.clientWidth !== drawnWidth) {
      drawnWidth = element.clientWidth;
      chart.resize();
      chart.setOption(sizesFor(option, drawnWidth));
      makeRoomForLegend(chart, option, height);
    }
  };
  fit();
  addEventListener("resize", fit);
}
