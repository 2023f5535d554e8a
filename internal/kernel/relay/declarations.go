package relay

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"slices"
	"strings"
)

// declaration is a line of variables, or a function, that GoNB keeps for later cells.
type declaration struct {
	names               []string // as %rm wants them
	isVariable          bool
	firstLine, lastLine int
	defines, uses       []types.Object
}

// declarationsIn reads as much of a Go file as it can.
func declarationsIn(source string) (all []*declaration) {
	positions := token.NewFileSet()
	file, _ := parser.ParseFile(positions, "", source, parser.SkipObjectResolution)
	info := &types.Info{Defs: map[*ast.Ident]types.Object{}, Uses: map[*ast.Ident]types.Object{}}
	// No import is loaded, which causes errors but still ties each of the file's names to its declaration.
	checker := types.Config{Error: func(error) {}}
	_, _ = checker.Check("main", positions, []*ast.File{file}, info)

	add := func(node ast.Node, prefix string, names ...*ast.Ident) {
		d := &declaration{firstLine: positions.Position(node.Pos()).Line, lastLine: positions.Position(node.End()).Line}
		_, d.isVariable = node.(*ast.ValueSpec)
		for _, name := range names {
			d.names = append(d.names, prefix+name.Name)
			d.defines = append(d.defines, info.Defs[name])
		}
		for part := range ast.Preorder(node) {
			if name, ok := part.(*ast.Ident); ok && info.Uses[name] != nil {
				d.uses = append(d.uses, info.Uses[name])
			}
		}
		all = append(all, d)
	}
	for _, decl := range file.Decls {
		if function, ok := decl.(*ast.FuncDecl); ok && function.Name.Name != "main" {
			add(function, receiverPrefix(function), function.Name)
		}
		if block, ok := decl.(*ast.GenDecl); ok && block.Tok == token.VAR {
			for _, line := range block.Specs {
				add(line, "", line.(*ast.ValueSpec).Names...)
			}
		}
	}
	return all
}

// receiverPrefix is "Type~" for a method, as GoNB names it.
func receiverPrefix(function *ast.FuncDecl) string {
	if function.Recv.NumFields() == 0 {
		return ""
	}
	return strings.TrimPrefix(types.ExprString(function.Recv.List[0].Type), "*") + "~"
}

// variablesOf names the variables above a cell's %%.
func variablesOf(code string) (names []string) {
	source := "package main\n"
	for line := range strings.Lines(code) {
		if strings.HasPrefix(line, "%%") || strings.HasPrefix(line, "%main") {
			break
		}
		if !strings.HasPrefix(line, "%") && !strings.HasPrefix(line, "!") {
			source += line
		}
	}
	for _, d := range declarationsIn(source) {
		if d.isVariable {
			names = append(names, d.names...)
		}
	}
	return names
}

// dependents are the declarations that would not compile without the failed ones.
func dependents(all, failed []*declaration) []*declaration {
	lost := slices.Clone(failed)
	for i := 0; i < len(lost); i++ {
		for _, d := range all {
			if !slices.Contains(lost, d) && overlap(d.uses, lost[i].defines) {
				lost = append(lost, d)
			}
		}
	}
	return lost[len(failed):]
}

func overlap[T comparable](some, others []T) bool {
	return slices.ContainsFunc(some, func(item T) bool { return slices.Contains(others, item) })
}

func namesOf(declarations []*declaration) (names []string) {
	for _, d := range declarations {
		names = append(names, d.names...)
	}
	return names
}
