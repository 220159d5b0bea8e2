package render

import (
	"encoding/csv"
	"io"
	"strconv"
	"strings"

	"github.com/ptana/ptana/bench/internal/result"
)

// CSV writes a record for each row, with every metric.
func CSV(w io.Writer, r *result.Results) error {
	metrics := r.Metrics()
	header := []string{"version", "program", "command", "status", "detail"}
	for _, m := range metrics {
		header = append(header, m.Key)
	}
	records := [][]string{header}
	for _, row := range r.Rows {
		record := []string{strconv.Itoa(r.Version), inert(row.Program), inert(row.Command), string(row.Status), inert(row.Detail)}
		for _, m := range metrics {
			cell := ""
			if value, ok := m.Of(row); ok {
				cell = strconv.FormatFloat(value, 'f', -1, 64)
			}
			record = append(record, cell)
		}
		records = append(records, record)
	}
	return csv.NewWriter(w).WriteAll(records)
}

// inert keeps a spreadsheet from taking text for a formula.
func inert(s string) string {
	if strings.IndexAny(strings.TrimSpace(s), "=+-@") == 0 {
		return "'" + s
	}
	return s
}
