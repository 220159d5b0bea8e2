// Package render shows results as tables, CSV and charts.
package render

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Grid is a table of text. Its first row is the header.
type Grid struct {
	Title  string
	Labels int // how many columns, from the left, hold words and not numbers
	Rows   [][]string
}

// Add appends a row.
func (g *Grid) Add(cells ...string) { g.Rows = append(g.Rows, cells) }

// Text returns the grid for a terminal.
func (g *Grid) Text() string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s\n", oneLine(g.Title))
	for _, row := range g.aligned(oneLine) {
		fmt.Fprintf(&b, "  %s\n", strings.TrimRight(strings.Join(row, "  "), " "))
	}
	return b.String()
}

// Markdown returns the grid as a heading and a table.
func (g *Grid) Markdown() string {
	var b strings.Builder
	fmt.Fprintf(&b, "### %s\n\n", markdownText(g.Title))
	for i, row := range g.aligned(markdownText) {
		fmt.Fprintf(&b, "| %s |\n", strings.Join(row, " | "))
		if i == 0 {
			fmt.Fprintf(&b, "%s%s|\n", strings.Repeat("|---", g.Labels), strings.Repeat("|--:", len(row)-g.Labels))
		}
	}
	return b.String()
}

func (g *Grid) aligned(escape func(string) string) [][]string {
	widths := make([]int, len(g.Rows[0]))
	for _, row := range g.Rows {
		for i, cell := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(escape(cell)))
		}
	}
	rows := make([][]string, len(g.Rows))
	for r, row := range g.Rows {
		for i, cell := range row {
			width := widths[i]
			if i < g.Labels {
				width = -width
			}
			rows[r] = append(rows[r], fmt.Sprintf("%*s", width, escape(cell)))
		}
	}
	return rows
}

// oneLine keeps a name from breaking a line or steering a terminal.
func oneLine(s string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) {
			return ' '
		}
		return r
	}, s)
}

func markdownText(s string) string {
	var b strings.Builder
	for _, r := range oneLine(s) {
		if strings.ContainsRune("\\`*_[]<>|&~$", r) {
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}
