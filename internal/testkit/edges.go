package testkit

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/graal-go/graal/pkg/network"
)

// Edges returns the network of edges such as "a-b c>d e-f:0.5", where > gives a direction and : a weight.
func Edges(text string) *network.Network {
	var b network.Builder
	for word := range strings.FieldsSeq(text) {
		ends, weight, _ := strings.Cut(word, ":")
		var e network.Edge
		e.From, e.To, e.Directed = strings.Cut(ends, ">")
		if !e.Directed {
			e.From, e.To, _ = strings.Cut(ends, "-")
		}
		value, err := strconv.ParseFloat(weight, 64)
		e.Weight, e.Weighted = value, err == nil
		b.Add(e)
	}
	g, _ := b.Build("net")
	return g
}

// EdgeText is the inverse of Edges.
func EdgeText(g *network.Network) string {
	var words []string
	for e := range g.EdgeList() {
		word := e.From + "-" + e.To
		if e.Directed {
			word = e.From + ">" + e.To
		}
		if e.Weighted {
			word += fmt.Sprint(":", e.Weight)
		}
		words = append(words, word)
	}
	return strings.Join(words, " ")
}
