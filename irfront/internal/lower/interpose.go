package lower

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
)

func allocatorNames() []string { return []string{"malloc", "calloc", "realloc"} }

func isAllocator(name string) bool { return slices.Contains(allocatorNames(), name) }

// findAllocators finds the program's own versions of what libraries allocate with.
func (p *program) findAllocators() {
	for _, name := range allocatorNames() {
		if own, ok := p.exported(name); ok && own.role == function {
			p.allocators = append(p.allocators, own)
		}
	}
}

// orFromOwnAllocator returns a library's new block, or what the program's own malloc gives the library.
func (x *expansion) orFromOwnAllocator(block place) place {
	if len(x.p.allocators) == 0 {
		return block
	}
	given, either := x.newVar(), x.newVar()
	allocator := x.variable(x.oneOf(x.p.allocators))
	x.invoke(fieldsens.Call{Kind: fieldsens.Callback, Via: x.callee, Pointer: allocator, Results: []fieldsens.Var{given}}, nil)
	x.assign(either, in(given))
	x.assign(either, block)
	return in(either)
}

// callReplacements lets libraries call the program's own getenv or malloc, as the
// dynamic linker arranges, with pointers to their own data.
func (s *starter) callReplacements() {
	if len(s.replacements) == 0 {
		return
	}
	call := fieldsens.Call{Kind: fieldsens.Async, Pointer: s.newVar(), Rest: s.variable(s.static("library_data").anywhere())}
	for _, function := range s.replacements {
		s.assign(call.Pointer, function)
	}
	s.invoke(call, nil)
	s.freeLibraryBlocks()
}

// freeLibraryBlocks hands the program's own free what libraries got from its own malloc.
func (s *starter) freeLibraryBlocks() {
	if len(s.p.allocators) == 0 {
		return
	}
	block, allocator := s.newVar(), s.variable(s.oneOf(s.p.allocators))
	s.invoke(fieldsens.Call{Kind: fieldsens.Async, Pointer: allocator, Results: []fieldsens.Var{block}}, nil)
	for _, name := range []string{"free", "realloc"} {
		if own, ok := s.p.exported(name); ok {
			s.invoke(fieldsens.Call{Kind: fieldsens.Async, Pointer: s.variable(s.symbolPlace(&own)), Args: []fieldsens.Var{block}}, nil)
		}
	}
}
