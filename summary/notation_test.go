package summary_test

import (
	"regexp"
	"slices"
	"testing"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/progtest"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/refine"
	"github.com/ptana/ptana/solve"
	"github.com/ptana/ptana/summary"
)

var keywords = regexp.MustCompile(`\b(if|else|loop|end|return|stop|setjmp|weak|async|callback)\b`)

// parse is progtest.Parse with statements for control flow:
//
//	if ... [else ...] end   either branch
//	loop ... end            any number of times
//	return                  leaves the function
//	stop                    never goes on, as after exit or longjmp
//	setjmp                  returns twice
//	weak, async, callback   change the next store, or the next indirect call
func parse(source string) *progtest.Example {
	// Each keyword is read as a call, which then shapes the blocks.
	source = keywords.ReplaceAllString(source, "_$1()")
	source += "\nfunc _if; func _else; func _loop; func _end; func _return; func _stop; func _setjmp; func _weak; func _async; func _callback"
	e := progtest.Parse(source)
	for id := fieldsens.UnknownCode + 1; int(id) < len(e.Funcs); id++ {
		shape(e.Program, &e.Funcs[id])
	}
	return e
}

func shape(p *fieldsens.Program, f *fieldsens.Function) {
	type construct struct {
		loop bool
		skip fieldsens.BlockID // the block that also leads to the end
	}
	var open []construct
	var modifier string
	statements := f.Constraints
	f.Constraints, f.Blocks = nil, []fieldsens.Block{{}}
	begin := func(from ...fieldsens.BlockID) fieldsens.BlockID {
		id, at := fieldsens.BlockID(len(f.Blocks)), int32(len(f.Constraints))
		f.Blocks = append(f.Blocks, fieldsens.Block{First: at, End: at})
		for _, b := range from {
			f.Blocks[b].Succs = append(f.Blocks[b].Succs, id)
		}
		return id
	}
	for _, c := range statements {
		current, keyword := fieldsens.BlockID(len(f.Blocks)-1), ""
		if c.Kind == fieldsens.Invoke && p.Calls[c.Call].Kind == fieldsens.Direct {
			keyword = p.Funcs[p.Calls[c.Call].Target].Name
		}
		switch keyword {
		case "_if":
			open = append(open, construct{false, current})
			begin(current)
		case "_else":
			begin(open[len(open)-1].skip)
			open[len(open)-1].skip = current
		case "_loop":
			head := begin(current)
			open = append(open, construct{true, head})
			begin(head)
		case "_end":
			if top := open[len(open)-1]; top.loop {
				f.Blocks[current].Succs = append(f.Blocks[current].Succs, top.skip)
				begin(top.skip)
			} else {
				begin(top.skip, current)
			}
			open = open[:len(open)-1]
		case "_return", "_stop":
			f.Blocks[current].Returns = keyword == "_return"
			begin()
		case "_weak", "_async", "_callback":
			modifier = keyword
		default:
			switch {
			case keyword == "_setjmp":
				p.Calls[c.Call].ReturnsTwice = true
			case modifier == "_weak" && c.Kind == fieldsens.Store:
				c.Weak, modifier = true, ""
			case modifier == "_async" && c.Kind == fieldsens.Invoke:
				p.Calls[c.Call].Kind, modifier = fieldsens.Async, ""
			case modifier == "_callback" && c.Kind == fieldsens.Invoke:
				p.Calls[c.Call].Kind, modifier = fieldsens.Callback, ""
			}
			f.Constraints = append(f.Constraints, c)
			f.Blocks[current].End++
		}
	}
	f.Blocks[len(f.Blocks)-1].Returns = true
}

func analyze(t *testing.T, p *fieldsens.Program, options summary.Options) (insensitive *pts.Solution, flow *summary.Result) {
	t.Helper()
	insensitive, err := refine.Solve(t.Context(), p, solve.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if flow, err = summary.Analyze(t.Context(), refine.Publish(insensitive), options); err != nil {
		t.Fatal(err)
	}
	for v, set := range flow.Solution.Vars {
		if bound := insensitive.Vars[v]; insensitive.Sets.Union(set, bound) != bound {
			t.Fatalf("v%d has %s, beyond the flow-insensitive %s", v, progtest.Format(insensitive, set), progtest.Format(insensitive, bound))
		}
	}
	return insensitive, flow
}

func function(p *fieldsens.Program, name string) fieldsens.FuncID {
	return fieldsens.FuncID(slices.IndexFunc(p.Funcs, func(f fieldsens.Function) bool { return f.Name == name }))
}
