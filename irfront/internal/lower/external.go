package lower

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/irfront/internal/model"
	"github.com/ptana/ptana/irfront/internal/wrappers"
)

// lowerExternals gives a body to each function outside the program.
func (p *program) lowerExternals() error {
	l := &lowerer{builder: builder{p: p}}
	for id := range fieldsens.FuncID(len(p.Funcs)) {
		f := &p.Funcs[id]
		if f.Kind != fieldsens.Modelled && f.Kind != fieldsens.Unmodelled {
			continue
		}
		l.begin(id)
		if p.funcs[id] == noSymbol {
			l.lookedUp(p.loader.modelled[f.Name])
			p.join(l.finish())
			continue
		}
		if err := l.open(p.funcs[id]); err != nil {
			return err
		}
		l.external(p.symbols[p.funcs[id]], p.taken[f.Object])
		p.join(l.finish())
	}
	p.join(l.unknownCode())
	p.Escaped = p.Funcs[fieldsens.UnknownCode].Varargs
	p.UsesPlugins = p.taken[p.plugin]
	if p.UsesPlugins {
		l.begin(p.Objects[p.plugin].Func)
		l.Results = []fieldsens.Var{l.variable(addressOf(p.plugin).anywhere())}
		l.block().Returns = true
		p.join(l.finish())
	}
	return nil
}

func (l *lowerer) external(s symbol, addressTaken bool) {
	defer func() { l.block().Returns = true }()
	l.Signature = fieldsens.Signature{Known: true, Result: l.class(l.body.Result)}
	l.info.Variadic = l.body.Variadic
	for _, in := range l.body.Instrs {
		if in.Op == ll.OpParam {
			l.Signature.Params = append(l.Signature.Params, l.class(in.Type))
			l.info.Arity++
		}
	}
	if s.model != nil && !addressTaken {
		return // every call has its own expansion
	}
	l.externalBody(s)
}

// lookedUp gives a body to a library function that only dlsym names. It fits any call.
func (l *lowerer) lookedUp(s symbol) {
	for expr := range s.model.Exprs() {
		if arg, ok := expr.(model.Arg); ok {
			l.info.Arity = max(l.info.Arity, int(arg))
		}
	}
	l.info.Variadic = true
	l.externalBody(s)
	l.block().Returns = true
}

func (l *lowerer) externalBody(s symbol) {
	result := l.newVar()
	l.Results, l.Varargs = []fieldsens.Var{result}, l.newVar()
	if s.model == nil {
		l.escape([]fieldsens.Var{l.Varargs}, result)
		return
	}
	x := expansion{builder: &l.builder, callee: l.Origin, rest: in(l.Varargs), results: []fieldsens.Var{result}, resultInMemory: s.resultInMemory}
	for i := range l.info.Arity {
		l.Params = append(l.Params, l.newVar())
		x.args = append(x.args, argument{pointer: in(l.Params[i]), amount: wrappers.Param(i)})
	}
	x.expand(s.model)
}

// unknownCode may read, write, keep, return and call whatever it can reach. What
// it gives back is the one token [fieldsens.Unknown], never the escaped set itself.
func (l *lowerer) unknownCode() *fragment {
	l.begin(fieldsens.UnknownCode)
	escaped, token := l.newVar(), l.variable(addressOf(fieldsens.Unknown).anywhere())
	l.Varargs, l.Results = escaped, []fieldsens.Var{token}
	l.repeatedly(func() {
		everything := access{escaped, fieldsens.Whole()}
		l.assign(escaped, in(token))
		l.assign(escaped, in(escaped).anywhere())
		l.load(escaped, everything)
		l.store(everything, token, maybe)
		l.invoke(fieldsens.Call{Kind: fieldsens.Async, Via: fieldsens.UnknownCode, Pointer: escaped, Rest: token, Results: []fieldsens.Var{escaped}}, nil)
	})
	l.block().Returns = true
	return l.finish()
}
