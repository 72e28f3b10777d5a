"""The kit that draws every chart, in the calculator and on the site's pages.

- plot.py has the scales, the axes and the `<svg>`.
- shapes.py draws lines, marks and stacked columns on a plot, and steps.py draws steps.
- bars.py is a list of horizontal bars, which needs no plot.
- day_bars.py is a day from midnight to midnight, with some of its hours filled.
- figure.py puts a drawing between its caption and its legend.

No chart relies on colour alone. The classes are styled under "Charts" in site.css.
"""
