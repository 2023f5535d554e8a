// Command fit prints how well suggestions find the hidden half of a GO process, beside the count of neighbours in
// the list. It needs the real data. docs/methods/lists.md has the results.
package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
	"text/tabwriter"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/pkg/compare"
	"github.com/graal-go/graal/pkg/geneset/internal/diffuse"
	"github.com/graal-go/graal/pkg/job"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/protein"
)

const (
	mostProcesses       = 200
	smallest, largest   = 20, 100
	firstFew, firstMany = 20, 100
)

// evidence leaves out IPI, which rests on the interactions themselves.
var evidence = []string{"IMP", "IGI", "IDA", "HMP"}

func main() {
	ctx := job.With(context.Background(), job.Settings{Cache: data.CacheDir()})
	out := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	fmt.Fprintln(out, "species\tmethod\tright of the first 20\tfound in the first 100")
	for _, pair := range [][2]string{{"yeast", "human"}, {"human", "yeast"}, {"fly", "human"}} {
		if err := measure(ctx, out, pair); err != nil {
			fmt.Fprintln(os.Stderr, "fit:", err)
			os.Exit(1)
		}
	}
	out.Flush()
}

// task is a process whose genes are split in two. They are nodes of the network.
type task struct{ given, hidden []int }

func measure(ctx context.Context, out io.Writer, pair [2]string) error {
	atlas, err := compare.Species(pair[:]...).Atlas(ctx)
	if err != nil {
		return err
	}
	g, other := atlas.Networks[0], atlas.Networks[1]
	all := tasks(g, atlas.Annotations[0])
	var counted tally
	for _, t := range all {
		counted.add(t, byNeighboursInList(g, t.given))
	}
	fmt.Fprintf(out, "%s, %d processes\tneighbours in the list\t%s\n", pair[0], len(all), counted)
	for _, method := range []struct {
		name   string
		others []protein.Donor
	}{
		{"alone", nil},
		{"with the counterparts in " + pair[1], []protein.Donor{{Network: withoutEdges(other), Counterparts: atlas.Counterparts}}},
		{"with those and their network", []protein.Donor{{Network: other, Counterparts: atlas.Counterparts}}},
	} {
		suggested, err := suggest(ctx, g, method.others, all)
		if err != nil {
			return err
		}
		fmt.Fprintf(out, "\tsuggestions, %s\t%s\n", method.name, suggested)
	}
	return nil
}

func suggest(ctx context.Context, g *network.Network, others []protein.Donor, all []task) (sum tally, err error) {
	model, err := diffuse.New(ctx, g.Names(), g, others)
	if err != nil {
		return sum, err
	}
	for batch := range slices.Chunk(all, diffuse.Lists) {
		var lists [][]int
		for _, t := range batch {
			lists = append(lists, t.given)
		}
		scores, err := model.Scores(ctx, lists...)
		if err != nil {
			return sum, err
		}
		for i, t := range batch {
			sum.add(t, model.Best(diffuse.Total(scores, i), t.given, firstMany))
		}
	}
	return sum, nil
}

// withoutEdges leaves only what shared counterparts say, which is that two genes are paralogs.
func withoutEdges(g *network.Network) *network.Network {
	var b network.Builder
	for _, name := range g.Names() {
		b.AddNode(name)
	}
	bare, _ := b.Build(g.Label())
	return bare
}

// tasks draws processes of distinct genes.
func tasks(g *network.Network, a *ontology.Annotations) (all []task) {
	members := processes(g, a)
	terms := slices.Sorted(maps.Keys(members))
	rng := random.New(1, "processes")
	seen := map[string]bool{}
	for _, at := range rng.Perm(len(terms)) {
		genes := members[terms[at]]
		key := fmt.Sprint(genes)
		if len(genes) < smallest || len(genes) > largest || seen[key] {
			continue
		}
		seen[key] = true
		rng.Shuffle(len(genes), func(i, j int) { genes[i], genes[j] = genes[j], genes[i] })
		all = append(all, task{genes[:len(genes)/2], genes[len(genes)/2:]})
	}
	return all[:min(mostProcesses, len(all))]
}

func processes(g *network.Network, a *ontology.Annotations) map[ontology.Term][]int {
	members := map[ontology.Term][]int{}
	a = a.Among(g.Names())
	for u, name := range g.Names() {
		p := a.Resolve(name)
		if p == nil {
			continue
		}
		var terms []ontology.Term
		for _, row := range p.Annotations {
			if !row.Not && a.Ontology.Terms[row.Term].Aspect == ontology.BP && slices.Contains(evidence, row.Evidence) {
				terms = append(terms, row.Term)
			}
		}
		for _, t := range a.Ontology.Closure(terms) {
			members[t] = append(members[t], u)
		}
	}
	return members
}

// byNeighboursInList returns the first of the other nodes, by how many of their neighbours the list has.
func byNeighboursInList(g *network.Network, list []int) []int {
	counts := map[int]int{}
	for _, u := range list {
		for _, v := range g.Neighbors(u) {
			counts[int(v)]++
		}
	}
	for _, u := range list {
		delete(counts, u)
	}
	ranking := slices.SortedFunc(maps.Keys(counts), func(u, v int) int { return cmp.Or(counts[v]-counts[u], u-v) })
	return ranking[:min(firstMany, len(ranking))]
}

// tally sums a method's figures over the tasks.
type tally struct{ tasks, precision, recall float64 }

func (s *tally) add(t task, ranking []int) {
	s.tasks++
	for rank, gene := range ranking {
		if !slices.Contains(t.hidden, gene) {
			continue
		}
		s.recall += 1 / float64(len(t.hidden))
		if rank < firstFew {
			s.precision += 1.0 / firstFew
		}
	}
}

func (s tally) String() string {
	return fmt.Sprintf("%.3f\t%.3f", s.precision/s.tasks, s.recall/s.tasks)
}
