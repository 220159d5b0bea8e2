package ptana

import "github.com/ptana/ptana/internal/query/runs"

// A Verdict says what recorded runs did that an answer lacks.
type Verdict struct {
	Misses []Miss
	Coverage

	r      *Result
	report *runs.Report
}

// A Miss is something that happened in a run, and that the answer lacks.
type Miss struct {
	At     Position
	IRLine int
	What   string
	// ByTypes is set by [Verdict.Blame] if assuming nothing about types avoids the miss.
	// Types then names the object's and the one that it was taken for, as far as they are known.
	ByTypes bool
	Types   string
}

// Coverage says how much of a program the runs have tried. Each counts distinct things.
type Coverage struct {
	Starts int // of the program

	Derefs, DerefsRun int // loads and stores through a pointer
	Accesses          int // pairs of a load or store, and an object that it touched
	Untracked         int // more such pairs, where only the kind of memory could be checked

	Calls, CallsRun int // indirect calls
	Edges           int // pairs of an indirect call, and a function that it ran
	Callbacks       int // the same for calls by a library
}

// Verify looks in r for everything in a recording, which is a folder that package bench
// has made. r must be the answer for the IR in that folder.
func (r *Result) Verify(recording string) (*Verdict, error) {
	a := r.lock()
	defer r.unlock()
	report, err := runs.Check(a, recording)
	if err != nil {
		return nil, err
	}
	return &Verdict{each(report.Misses, miss), Coverage(report.Counts), r, report}, nil
}

// Blame marks the misses that untyped does not have. That is the verdict on the same
// recording, of an answer with [LoadOptions.NoTypes].
func (v *Verdict) Blame(untyped *Verdict) {
	v.r.lock()
	defer v.r.unlock()
	v.report.BlameTypes(untyped.report)
	v.Misses = each(v.report.Misses, miss)
}

func miss(m runs.Miss) Miss { return Miss{position(m.Position), m.IRLine, m.What, m.ByTypes, m.Types} }
