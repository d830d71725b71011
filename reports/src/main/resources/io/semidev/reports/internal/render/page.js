for (const element of document.querySelectorAll(".chart")) {
  const option = JSON.parse(element.dataset.option);
  for (const axis of [option.xAxis, option.yAxis]) {
    if (axis.type === "log") {
      axis.axisLabel = { formatter: value => value >= 0.01 && value <= 1e4 ? String(+value.toPrecision(3)) : value.toExponential(0) };
    }
  }
  option.tooltip.valueFormatter = value => typeof value === "number" ? String(+value.toPrecision(4)) : "-";
  const chart = echarts.init(element, null, { renderer: "svg" });
  chart.setOption(option);
  addEventListener("resize", () => chart.resize());
}
