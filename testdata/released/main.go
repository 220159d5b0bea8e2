// This program is written against the first release, 435eda5. It must not change.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/bench"
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/irfront"
	"github.com/ptana/ptana/solve"
	"github.com/ptana/ptana/summary"
)

var (
	_ func(context.Context, bench.Suite, io.Writer, io.Writer) error                            = bench.Build
	_ func(io.Writer, string, string, bench.CompareOptions) (int, error)                        = bench.Compare
	_ func(io.Writer, string, bench.ReportOptions) error                                        = bench.Report
	_ func(context.Context, bench.Suite, bench.RunOptions, io.Writer, io.Writer) error          = bench.Run
	_ func(context.Context, io.Writer, []string, ptana.LoadOptions, ptana.Options) (int, error) = bench.Verify
	_ func(context.Context, string, string, []string) error                                     = bench.Recorder{}.Record
	_ func(context.Context, string, []string) error                                             = bench.Recorder{}.Extend
	_ func(context.Context, string, int, int) ([]string, error)                                 = bench.Recorder{}.RecordCsmith

	_ = ptana.Options{NoFields: true, Solver: solve.Linear, NoOffline: true, Merge: 1, Flow: true, Context: ptana.FullContext, ContextBudget: ptana.DefaultContextBudget}
	_ = ptana.LoadOptions{CompilerFlags: nil, Main: "", Stdin: nil, SourceDirs: nil, Progress: func(int, int) {}, Models: nil, Library: true, Plugins: true}
	_ = map[ptana.Position]bool{{"tree.c", 1}: true}
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func main() {
	byName(context.Background(), os.Args[1])
	byStage(context.Background(), os.Args[1])
}

func byName(ctx context.Context, path string) {
	r := must(must(ptana.Load(ctx, []string{path}, ptana.LoadOptions{})).Analyze(ctx, ptana.Options{}))
	for _, call := range r.Calls() {
		if call.Indirect {
			fmt.Println(call.At, call.Caller, call.Via, call.Callees)
		}
	}
	word := must(r.PointsTo("root.word"))[0]
	fmt.Println(word.Name, word.Targets, word.At.Line, word.Assigned)
	fmt.Println(must(r.PointedBy("root.right"))[0].Name, must(r.Alias("insert:leaf", "root.left")))
	writes, reads, err := r.ModRef("tally")
	fmt.Println(writes, reads, err, len(r.Escaped()), len(r.Warnings()))
	access := must(r.Accesses("count"))[0]
	fmt.Println(access.At, access.Function, access.Write, access.Through, access.Objects)
	why := must(r.Why(ctx, "walk:visit", "tally"))
	fmt.Println(why.Pointer, why.Target, why.Call, why.Steps[0].At, why.Steps[0].Function, why.Steps[0].Text != why.Steps[0].Source)
	var unknown *ptana.NameError
	if _, err := r.PointsTo("rot"); errors.As(err, &unknown) {
		fmt.Println(unknown.Problem != "", unknown.Candidates)
	}
}

func byStage(ctx context.Context, path string) {
	p := must(irfront.Load(ctx, []irfront.File{{Name: path, Text: string(must(os.ReadFile(path)))}}, irfront.Options{}))
	fmt.Println(len(p.Files), p.Files[0].Name == path, len(p.Declared) >= 0, len(p.Scalars) > 0, p.MostScalars, p.Library, p.UsesPlugins, p.Warnings, p.Unmodelled(), irfront.Skeleton(p) != "?")
	s := must(solve.Solve(ctx, p.Program, solve.Options{Solver: solve.PW}))
	fmt.Println(s.Stats.Nodes > 0, s.Stats.Merged, s.Unmerged == nil, s.Program.NumVars == len(s.Vars))
	callees := map[string]bool{}
	for i := range s.Program.Calls {
		if call := &s.Program.Calls[i]; call.Kind == fieldsens.Indirect && len(s.Callees(call)) > 0 {
			set := s.Vars[call.Pointer]
			for _, id := range s.CalleesIn(call, set) {
				callees[s.Program.Funcs[id].Name] = len(s.Sets.Targets(set)) > 0 && s.Within(s.Expand(set), s.Code()) == s.Common(set, set)
			}
		}
	}
	fmt.Println(callees)

	flow := must(summary.Analyze(ctx, s, summary.Options{MaxEdges: 100, MaxWork: 1 << 20}))
	for id, info := range p.Info {
		if p.Funcs[id].Name != "insert" {
			continue
		}
		module, _ := p.Files.Find(info.Derefs[0].Pos)
		fmt.Println(module.Name == path, info.Arity, info.Variadic, len(info.Values) > 0, len(info.Markers), flow.Fallback(fieldsens.FuncID(id)) == "")
		graph := flow.Graph(fieldsens.FuncID(id))
		edge := graph.Edges[0]
		fmt.Println(graph.Returns, edge.Status <= summary.Last, edge.Source.Level() > 0, edge.Source.Steps[0].Kind != summary.Anytime, len(flow.Solution.Vars) == len(s.Vars))
	}
}
