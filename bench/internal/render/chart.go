package render

import (
	"fmt"
	"html"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/ptana/ptana/bench/internal/result"
)

// Sizes in pixels.
const (
	margin     = 16
	plotWidth  = 520
	valueWidth = 90 // right of the plot, for the label of the largest value
	lineHeight = 15
	groupGap   = 12
	charWidth  = 7.5 // generous, since the viewer picks the font
)

// Chart draws one metric as SVG: a dot for each program and command. Values
// span orders of magnitude, so the axis is logarithmic, and bars would mislead.
func Chart(w io.Writer, r *result.Results, metric result.Metric) error {
	var commands []string
	var values []float64
	for _, row := range r.Rows {
		if value, ok := metric.Of(row); ok && value > 0 {
			values = append(values, value)
		}
	}
	if len(values) == 0 {
		return fmt.Errorf("no row has a value above zero for %s", metric.Key)
	}
	for _, c := range r.Commands {
		if c.Role == result.Config || metric.Key == result.Time.Key || metric.Key == result.Memory.Key {
			commands = append(commands, c.Name)
		}
	}
	programs := r.Programs()
	c := &chart{
		metric: metric,
		left:   2*margin + widest(programs),
		low:    math.Floor(math.Log10(slices.Min(values))),
		high:   math.Floor(math.Log10(slices.Max(values))) + 1,
	}
	c.width = c.left + plotWidth + valueWidth

	title := metric.Title + ", logarithmic scale"
	c.text(margin, 22, `font-size="15" font-weight="bold"`, title)
	top := c.legend(46, commands) + margin
	groupHeight := float64(len(commands)*lineHeight + groupGap)
	bottom := top + groupHeight*float64(len(programs))
	for i := 0; i < len(programs); i += 2 {
		c.printf(`<rect x="%d" y="%.1f" width="%.1f" height="%.1f" fill="#f4f5f7"/>`,
			margin/2, top+groupHeight*float64(i), c.width-margin, groupHeight)
	}
	c.axis(top, bottom)
	for i, program := range programs {
		y := top + groupHeight*float64(i)
		c.text(c.left-margin, y+groupHeight/2, `text-anchor="end"`, program)
		for j, command := range commands {
			c.mark(y+groupGap/2+(float64(j)+0.5)*lineHeight, j, r.Row(program, command))
		}
	}
	_, err := fmt.Fprintf(w, `<svg xmlns="http://www.w3.org/2000/svg" width="%.0f" height="%.0f" viewBox="0 0 %.0[1]f %.0[2]f" `+
		`font-family="sans-serif" font-size="12" fill="#222">
<title>%s</title>
<rect width="100%%" height="100%%" fill="#fff"/>
%s</svg>
`, c.width, bottom+2*margin, xmlText(title), &c.body)
	return err
}

type chart struct {
	body        strings.Builder
	metric      result.Metric
	left, width float64
	low, high   float64 // the powers of ten at the ends of the axis
}

func (c *chart) x(power float64) float64 { return c.left + plotWidth*(power-c.low)/(c.high-c.low) }

// legend returns the y of its last line.
func (c *chart) legend(y float64, commands []string) float64 {
	x := float64(margin)
	for i, name := range commands {
		width := widest([]string{name}) + 2*margin
		if x > margin && x+width > c.width {
			x, y = margin, y+lineHeight+3
		}
		c.dot(x+5, y, i)
		c.text(x+15, y, "", name)
		x += width
	}
	return y
}

func (c *chart) axis(top, bottom float64) {
	for power := c.low; power <= c.high; power++ {
		c.printf(`<path d="M%.1f %.1fV%.1f" stroke="#d0d4da"/>`, c.x(power), top, bottom)
		label := strconv.FormatFloat(math.Pow10(int(power)), 'f', -1, 64)
		c.text(c.x(power), bottom+12, `text-anchor="middle" fill="#555"`, label)
	}
}

func (c *chart) mark(y float64, series int, row result.Row) {
	switch value, ok := c.metric.Of(row); {
	case !ok:
		c.text(c.left+6, y, fmt.Sprintf(`font-size="11" font-style="italic" fill="%s"`, color(series)), whyAbsent(row))
	case value <= 0:
		c.text(c.left+6, y, fmt.Sprintf(`font-size="11" fill="%s"`, color(series)), c.metric.Format(value))
	default:
		x := c.x(math.Log10(value))
		c.dot(x, y, series)
		c.text(x+9, y, `font-size="11"`, c.metric.Format(value))
	}
}

func (c *chart) dot(x, y float64, series int) {
	c.printf(`<circle cx="%.1f" cy="%.1f" r="4.5" fill="%s"/>`, x, y, color(series))
}

// text centres s on y.
func (c *chart) text(x, y float64, attributes, s string) {
	c.printf(`<text x="%.1f" y="%.1f" %s>%s</text>`, x, y+4, attributes, xmlText(s))
}

func (c *chart) printf(format string, args ...any) { fmt.Fprintf(&c.body, format+"\n", args...) }

// color draws on Okabe and Ito's palette, which colour-blind readers can tell apart.
func color(series int) string {
	palette := [...]string{"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"}
	return palette[series%len(palette)]
}

func widest(names []string) float64 {
	var n int
	for _, name := range names {
		n = max(n, utf8.RuneCountInString(name))
	}
	return charWidth * float64(n)
}

func xmlText(s string) string { return html.EscapeString(oneLine(s)) }
