// Package result is the stored form of a benchmark run.
package result

import (
	"slices"
	"time"
)

// Version is that of the file format.
const Version = 1

// Results has a row for each program and command.
type Results struct {
	Version  int       `json:"version"`
	Suite    string    `json:"suite"`
	Date     time.Time `json:"date"`
	Machine  Machine   `json:"machine"`
	Commands []Command `json:"commands"`
	Rows     []Row     `json:"rows"`
}

// A Command is a column of the matrix.
type Command struct {
	Name string   `json:"name"`
	Role Role     `json:"role"`
	Argv []string `json:"argv"` // with {file} and {name} still in place
}

// A Role says why a command is measured.
type Role string

// The roles.
const (
	Config   Role = "config"   // ptana with some flags
	Baseline Role = "baseline" // the least that reading the file costs
	Peer     Role = "peer"     // another analyzer
)

// A Status says how a row's runs ended.
type Status string

// The statuses.
const (
	OK          Status = "ok"
	Failed      Status = "failed"
	Timeout     Status = "timeout"
	OutOfMemory Status = "out-of-memory"
)

// A Row is one command's runs on one program.
type Row struct {
	Program   string    `json:"program"`
	Command   string    `json:"command"`
	Status    Status    `json:"status"`
	Detail    string    `json:"detail,omitempty"`
	Seconds   []float64 `json:"seconds,omitempty"`   // of each run
	PeakBytes int64     `json:"peakBytes,omitempty"` // the most of any run
	// IndirectEdges is counted in the output of the run that was timed.
	IndirectEdges *int64 `json:"indirectEdges,omitempty"`
	Stats         *Stats `json:"stats,omitempty"`
}

// Stats is what "ptana stats" prints.
type Stats struct {
	PointsToPairs int64   `json:"pointsToPairs"`
	AverageDeref  float64 `json:"averageDeref"`
	Merged        int64   `json:"merged"`
	Functions     int64   `json:"functions"`
	Summarized    int64   `json:"summarized"`
	Variables     int64   `json:"variables"`
	Objects       int64   `json:"objects"`
	Constraints   int64   `json:"constraints"`
	IndirectCalls int64   `json:"indirectCalls"`
	IndirectEdges int64   `json:"indirectEdges"`
	Phases        []Phase `json:"phases"`

	// An older ptana does not print these, and its result files do not have them.
	AccessObjects          *Distribution `json:"accessObjects,omitempty"`
	AccessObjectsOneString *Distribution `json:"accessObjectsOneString,omitempty"`
	AliasRate              *float64      `json:"aliasRate,omitempty"`
}

// A Distribution says how many objects an access may touch. Its shares are in percent.
type Distribution struct {
	Median  float64 `json:"median"`
	Mean    float64 `json:"mean"`
	None    float64 `json:"none"`
	One     float64 `json:"one"`
	UpTo10  float64 `json:"upTo10"`
	UpTo100 float64 `json:"upTo100"`
	More    float64 `json:"more"`
}

// A Phase is a part of ptana's run.
type Phase struct {
	Name    string  `json:"name"`
	Seconds float64 `json:"seconds"`
}

// Programs lists the programs in the order of the suite.
func (r *Results) Programs() []string {
	return distinct(r.Rows, func(row Row) []string { return []string{row.Program} })
}

// Phases lists the phases that any row has, in the order first seen.
func (r *Results) Phases() []string {
	return distinct(r.Rows, func(row Row) (names []string) {
		if row.Stats != nil {
			for _, phase := range row.Stats.Phases {
				names = append(names, phase.Name)
			}
		}
		return names
	})
}

func distinct(rows []Row, names func(Row) []string) []string {
	var all []string
	for _, row := range rows {
		for _, name := range names(row) {
			if !slices.Contains(all, name) {
				all = append(all, name)
			}
		}
	}
	return all
}

// Names lists the commands that have a role.
func (r *Results) Names(role Role) []string {
	var names []string
	for _, c := range r.Commands {
		if c.Role == role {
			names = append(names, c.Name)
		}
	}
	return names
}

// Row returns a row, which has no Status if it was not run.
func (r *Results) Row(program, command string) Row {
	for _, row := range r.Rows {
		if row.Program == program && row.Command == command {
			return row
		}
	}
	return Row{Program: program, Command: command}
}
