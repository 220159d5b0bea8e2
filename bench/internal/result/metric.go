package result

import (
	"slices"
	"strconv"
)

// A Metric is a number that a row may have.
type Metric struct {
	Key      string // in CSV headers and on the command line
	Title    string
	decimals int
	get      func(Row) (float64, bool)
}

// Of returns the metric's value. A row that did not finish has none.
func (m Metric) Of(row Row) (float64, bool) {
	if row.Status != OK {
		return 0, false
	}
	return m.get(row)
}

// Format writes a value with as many decimals as mean something.
func (m Metric) Format(value float64) string { return strconv.FormatFloat(value, 'f', m.decimals, 64) }

// The metrics that tables and comparisons single out.
var (
	Time = Metric{"seconds", "Time (s)", 3, func(row Row) (float64, bool) {
		return median(row.Seconds), len(row.Seconds) > 0
	}}
	Memory = Metric{"peakMiB", "Peak memory (MiB)", 0, func(row Row) (float64, bool) {
		return float64(row.PeakBytes) / (1 << 20), row.PeakBytes > 0
	}}
	Pairs = stat("pointsToPairs", "Points-to pairs", func(s *Stats) int64 { return s.PointsToPairs })
	Deref = Metric{"averageDeref", "Average Deref", 2, func(row Row) (float64, bool) {
		if row.Stats == nil {
			return 0, false
		}
		return row.Stats.AverageDeref, true
	}}
	Edges = Metric{"indirectEdges", "Indirect edges", 0, func(row Row) (float64, bool) {
		switch {
		case row.IndirectEdges != nil:
			return float64(*row.IndirectEdges), true
		case row.Stats != nil:
			return float64(row.Stats.IndirectEdges), true
		}
		return 0, false
	}}
	AliasRate = Metric{"aliasRate", "Alias rate (%)", 1, func(row Row) (float64, bool) {
		if row.Stats == nil || row.Stats.AliasRate == nil {
			return 0, false
		}
		return *row.Stats.AliasRate, true
	}}
)

// Figures lists the metrics that describe an analysis, as opposed to its cost.
func Figures() []Metric {
	return []Metric{
		stat("functions", "Functions", func(s *Stats) int64 { return s.Functions }),
		stat("summarized", "Summarized", func(s *Stats) int64 { return s.Summarized }),
		stat("variables", "Variables", func(s *Stats) int64 { return s.Variables }),
		stat("objects", "Objects", func(s *Stats) int64 { return s.Objects }),
		stat("constraints", "Constraints", func(s *Stats) int64 { return s.Constraints }),
		stat("merged", "Merged", func(s *Stats) int64 { return s.Merged }),
		Pairs,
		Deref,
		stat("indirectCalls", "Indirect calls", func(s *Stats) int64 { return s.IndirectCalls }),
		Edges,
	}
}

// AccessObjects lists the metrics of how many objects an access may touch.
func AccessObjects() []Metric {
	return distribution("accessObjects", func(s *Stats) *Distribution { return s.AccessObjects })
}

// AccessObjectsOneString is [AccessObjects] with all string literals as one object.
func AccessObjectsOneString() []Metric {
	return distribution("accessObjectsOneString", func(s *Stats) *Distribution { return s.AccessObjectsOneString })
}

func distribution(prefix string, of func(*Stats) *Distribution) []Metric {
	metric := func(key, title string, get func(*Distribution) float64) Metric {
		return Metric{prefix + "." + key, title, 1, func(row Row) (float64, bool) {
			if row.Stats == nil || of(row.Stats) == nil {
				return 0, false
			}
			return get(of(row.Stats)), true
		}}
	}
	return []Metric{
		metric("median", "Median", func(d *Distribution) float64 { return d.Median }),
		metric("mean", "Mean", func(d *Distribution) float64 { return d.Mean }),
		metric("none", "0 (%)", func(d *Distribution) float64 { return d.None }),
		metric("one", "1 (%)", func(d *Distribution) float64 { return d.One }),
		metric("upTo10", "2-10 (%)", func(d *Distribution) float64 { return d.UpTo10 }),
		metric("upTo100", "11-100 (%)", func(d *Distribution) float64 { return d.UpTo100 }),
		metric("more", "More (%)", func(d *Distribution) float64 { return d.More }),
	}
}

// PhaseTimes has a metric for each phase.
func (r *Results) PhaseTimes() []Metric {
	var metrics []Metric
	for _, name := range r.Phases() {
		metrics = append(metrics, Metric{"seconds." + name, name + " (s)", 3, func(row Row) (seconds float64, ok bool) {
			if row.Stats != nil {
				for _, phase := range row.Stats.Phases {
					if phase.Name == name {
						seconds, ok = seconds+phase.Seconds, true
					}
				}
			}
			return seconds, ok
		}})
	}
	return metrics
}

// Metrics lists every metric.
func (r *Results) Metrics() []Metric {
	return slices.Concat([]Metric{Time, Memory}, Figures(), r.PhaseTimes(), []Metric{AliasRate}, AccessObjects(), AccessObjectsOneString())
}

func stat(key, title string, get func(*Stats) int64) Metric {
	return Metric{key, title, 0, func(row Row) (float64, bool) {
		if row.Stats == nil {
			return 0, false
		}
		return float64(get(row.Stats)), true
	}}
}

func median(values []float64) float64 {
	if len(values) == 0 {
		return 0
	}
	sorted := slices.Sorted(slices.Values(values))
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
}
