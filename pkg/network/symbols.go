package network

import "github.com/graal-go/graal/pkg/names"

// WithNameTable returns the same network with a table of its genes' other names. Files
// that are read against it are then joined through the table, and tables and figures show
// its symbols. The nodes keep their names, and the digest stays.
func (g *Network) WithNameTable(table *names.Table) *Network {
	named := *g
	named.table = table
	return &named
}

// NameTable returns the table of names, or nil.
func (g *Network) NameTable() *names.Table { return g.table }

// Symbol returns what to call node v: its symbol if its name is an id in the table of
// names, and else its name.
func (g *Network) Symbol(v int) string {
	if symbol := g.table.Symbol(g.names[v]); symbol != "" {
		return symbol
	}
	return g.names[v]
}
