package table

import (
	"strings"

	"github.com/go-gota/gota/dataframe"

	"github.com/graal-go/graal/pkg/group"
)

// GroupMembers has a row for each protein of each group.
func GroupMembers(r *group.Result) dataframe.DataFrame {
	b := New("group", "network", "protein", "confidence", "member_confidence", "symbol")
	for _, g := range r.Groups {
		for _, m := range g.Members {
			b.Add(g.Number, m.Network, m.Name, rounded(g.Confidence), rounded(m.Confidence), m.Symbol)
		}
	}
	return b.Frame()
}

// groupLabel is the members' symbols, with a slash between the species.
func groupLabel(g group.Group) string {
	var text strings.Builder
	for i, m := range g.Members {
		if i > 0 && m.Network == g.Members[i-1].Network {
			text.WriteString(", ")
		} else if i > 0 {
			text.WriteString(" / ")
		}
		text.WriteString(m.Symbol)
	}
	return text.String()
}

// Groups has a row for each of the groups.
func Groups(groups []group.Group) dataframe.DataFrame {
	b := New("group", "species", "proteins", "confidence", "members")
	for _, g := range groups {
		b.Add(g.Number, g.Span(), len(g.Members), rounded(g.Confidence), groupLabel(g))
	}
	return b.Frame()
}

// GroupEdges has a row for each edge between groups that at least that many networks have.
func GroupEdges(r *group.Result, least int) dataframe.DataFrame {
	b, labels := New("group", "other_group", "kept_by", "networks", "members", "other_members"), map[int]string{}
	for _, g := range r.Groups {
		labels[g.Number] = groupLabel(g)
	}
	for _, e := range r.Edges(least) {
		b.Add(e.Groups[0], e.Groups[1], len(e.Networks), strings.Join(e.Networks, "; "), labels[e.Groups[0]], labels[e.Groups[1]])
	}
	return b.Frame()
}
