package render

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/ptana/ptana/bench/internal/result"
)

const absent = "-"

// Tables returns those tables of a run that have something to show.
func Tables(r *result.Results) []*Grid {
	grids := []*Grid{
		commands(r),
		byProgram(r, result.Time, costColumns(r)),
		byProgram(r, result.Memory, costColumns(r)),
		perConfig(r, "Size and precision", result.Figures()),
		aliasRates(r),
		perConfig(r, "Objects for an access", result.AccessObjects()),
		perConfig(r, "Objects for an access, with all string literals as one", result.AccessObjectsOneString()),
		perConfig(r, "Phases", r.PhaseTimes()),
		failures(r),
	}
	return slices.DeleteFunc(grids, func(g *Grid) bool { return len(g.Rows) < 2 })
}

func commands(r *result.Results) *Grid {
	m := r.Machine
	g := &Grid{Labels: 3, Title: fmt.Sprintf("%s, %s, %s/%s, %d cores", r.Suite,
		r.Date.Format("2006-01-02"), m.OS, m.Arch, m.Cores)}
	if m.CPU != "" {
		g.Title += " of " + m.CPU
	}
	g.Add("name", "role", "command")
	for _, c := range r.Commands {
		g.Add(c.Name, string(c.Role), strings.Join(c.Argv, " "))
	}
	return g
}

// A column is a command's values, or their ratios to another command's.
type column struct{ command, over string }

// costColumns puts the one that should be larger on top of each ratio.
func costColumns(r *result.Results) []column {
	var columns []column
	for _, c := range r.Commands {
		columns = append(columns, column{command: c.Name})
	}
	configs := r.Names(result.Config)
	for i, config := range configs {
		if i > 0 {
			columns = append(columns, column{config, configs[0]})
		}
		for _, baseline := range r.Names(result.Baseline) {
			columns = append(columns, column{config, baseline})
		}
		for _, peer := range r.Names(result.Peer) {
			columns = append(columns, column{peer, config})
		}
	}
	return columns
}

// aliasRates has a column for each configuration that has a rate.
func aliasRates(r *result.Results) *Grid {
	var columns []column
	for _, config := range r.Names(result.Config) {
		hasRate := func(row result.Row) bool {
			_, ok := result.AliasRate.Of(row)
			return ok && row.Command == config
		}
		if slices.ContainsFunc(r.Rows, hasRate) {
			columns = append(columns, column{command: config})
		}
	}
	return byProgram(r, result.AliasRate, columns)
}

// byProgram has a row for each program, and one for their geometric mean.
func byProgram(r *result.Results, metric result.Metric, columns []column) *Grid {
	programs := r.Programs()
	g := &Grid{Title: metric.Title, Labels: 1}
	if len(programs) == 0 || len(columns) == 0 {
		return g
	}
	for _, label := range slices.Concat([]string{"program"}, programs, []string{"geometric mean"}) {
		g.Add(label)
	}
	for _, c := range columns {
		for i, cell := range c.cells(r, metric, programs) {
			g.Rows[i] = append(g.Rows[i], cell)
		}
	}
	return g
}

// cells returns the header, a cell for each program, and the mean.
func (c column) cells(r *result.Results, metric result.Metric, programs []string) []string {
	cells, format := []string{c.command}, metric.Format
	if c.over != "" {
		cells[0] += "/" + c.over
		format = func(ratio float64) string { return strconv.FormatFloat(ratio, 'f', 2, 64) + "x" }
	}
	var values []float64
	for _, program := range programs {
		row := r.Row(program, c.command)
		value, ok := metric.Of(row)
		if ok && c.over != "" {
			var divisor float64
			divisor, ok = metric.Of(r.Row(program, c.over))
			value /= divisor
		}
		switch {
		case ok:
			cells, values = append(cells, format(value)), append(values, value)
		case c.over == "":
			cells = append(cells, whyAbsent(row))
		default:
			cells = append(cells, absent)
		}
	}
	switch len(values) {
	case 0:
		return append(cells, absent)
	case len(programs):
		return append(cells, format(geometricMean(values)))
	}
	return append(cells, fmt.Sprintf("(%d of %d) %s", len(values), len(programs), format(geometricMean(values))))
}

func whyAbsent(row result.Row) string {
	if row.Status == result.OK || row.Status == "" {
		return absent
	}
	return string(row.Status)
}

func geometricMean(values []float64) float64 {
	var sum float64
	for _, v := range values {
		sum += math.Log(v)
	}
	return math.Exp(sum / float64(len(values)))
}

// perConfig leaves out the metrics that are zero throughout.
func perConfig(r *result.Results, title string, metrics []result.Metric) *Grid {
	metrics = slices.DeleteFunc(metrics, func(m result.Metric) bool {
		return !slices.ContainsFunc(r.Rows, func(row result.Row) bool { value, _ := m.Of(row); return value != 0 })
	})
	header := []string{"program", "configuration"}
	g := &Grid{Title: title, Labels: len(header)}
	for _, m := range metrics {
		header = append(header, m.Title)
	}
	g.Add(header...)
	for _, row := range r.Rows {
		cells, filled := []string{row.Program, row.Command}, false
		for _, m := range metrics {
			cell := absent
			if value, ok := m.Of(row); ok {
				cell, filled = m.Format(value), true
			}
			cells = append(cells, cell)
		}
		if filled {
			g.Add(cells...)
		}
	}
	return g
}

func failures(r *result.Results) *Grid {
	g := &Grid{Title: "Failures", Labels: 3}
	g.Add("program", "command", "cause")
	for _, row := range r.Rows {
		if row.Status != result.OK {
			g.Add(row.Program, row.Command, row.Detail)
		}
	}
	return g
}
