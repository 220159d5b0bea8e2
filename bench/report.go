package bench

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/ptana/ptana/bench/internal/render"
	"github.com/ptana/ptana/bench/internal/result"
)

// ReportOptions say how to show a run.
type ReportOptions struct {
	Format string // text, markdown, csv, json or svg; empty for text
	Metric string // what an SVG chart shows, by its CSV header; empty for seconds
}

// Report writes the run that a result file holds.
func Report(out io.Writer, path string, opts ReportOptions) error {
	results, err := result.Load(path)
	if err != nil {
		return err
	}
	return writeReport(out, results, opts)
}

func writeReport(out io.Writer, results *result.Results, opts ReportOptions) error {
	switch opts.Format {
	case "", "text":
		return writeTables(out, results, (*render.Grid).Text)
	case "markdown":
		return writeTables(out, results, (*render.Grid).Markdown)
	case "csv":
		return render.CSV(out, results)
	case "json":
		return results.Write(out)
	case "svg":
		return writeChart(out, results, cmp.Or(opts.Metric, result.Time.Key))
	}
	return fmt.Errorf("unknown format %q; want text, markdown, csv, json or svg", opts.Format)
}

func writeTables(out io.Writer, results *result.Results, format func(*render.Grid) string) error {
	var tables []string
	for _, grid := range render.Tables(results) {
		tables = append(tables, format(grid))
	}
	_, err := io.WriteString(out, strings.Join(tables, "\n"))
	return err
}

func writeChart(out io.Writer, results *result.Results, key string) error {
	var keys []string
	for _, metric := range results.Metrics() {
		if metric.Key == key {
			return render.Chart(out, results, metric)
		}
		keys = append(keys, metric.Key)
	}
	return fmt.Errorf("unknown metric %q; want one of %s", key, strings.Join(keys, ", "))
}
