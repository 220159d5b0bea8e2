package print

import (
	"bufio"
	"fmt"
	"strings"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/internal/text"
)

// WhyNot prints that name cannot point to target, and the reason if there is one.
func WhyNot(w *bufio.Writer, r *ptana.Result, name, target string, format Format) error {
	never, err := r.WhyNot(name, target)
	if err != nil {
		return err
	}
	if format == JSON {
		return writeJSON(w, whyDocument{version, name, target, false, []whyStep{}, never.Reason, never.Text})
	}
	verb := "never points to"
	if never.Call {
		verb = "never calls"
	}
	fmt.Fprintln(w, text.Printable(name), verb, text.Printable(target))
	if never.Text != "" {
		fmt.Fprintln(w, never.Text)
	}
	if p := never.Holder; p != (ptana.Value{}) {
		fmt.Fprintf(w, "%s holds it on that line; to see why, ask about %s:%s\n", p, p.At(), p)
	}
	return nil
}

// Why prints how a pointer may get a target.
func Why(w *bufio.Writer, why *ptana.Explanation, format Format) error {
	if format == JSON {
		steps := []whyStep{}
		for _, s := range why.Steps {
			steps = append(steps, whyStep{s.At.File, s.At.Line, s.Function, s.Text, s.Source})
		}
		return writeJSON(w, whyDocument{Version: version, Pointer: why.Pointer, Target: why.Target, MayPointTo: true, Steps: steps})
	}
	verb := "point to"
	if why.Call {
		verb = "call"
	}
	fmt.Fprintf(w, "%s may %s %s:\n", format.Paint(Bold, why.Pointer), verb, format.Paint(Bold, why.Target))
	for _, step := range why.Steps {
		fmt.Fprintf(w, "%s%s\n", heading(step.At, format), strings.TrimSpace(step.Function+" "+step.Text))
		if step.Source != "" {
			fmt.Fprintf(w, "    %s\n", format.Paint(Faint, text.Printable(step.Source)))
		}
	}
	return nil
}

type whyDocument struct {
	Version    int             `json:"version"`
	Pointer    string          `json:"pointer"`
	Target     string          `json:"target"`
	MayPointTo bool            `json:"mayPointTo"`
	Steps      []whyStep       `json:"steps"`
	Empty      ptana.Emptiness `json:"empty,omitempty"`
	Reason     string          `json:"reason,omitempty"`
}

type whyStep struct {
	File     string `json:"file"`
	Line     int    `json:"line"`
	Function string `json:"function"`
	Text     string `json:"text"`
	Source   string `json:"source"`
}
