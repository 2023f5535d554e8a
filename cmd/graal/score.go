package main

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/significance"
)

type scores struct {
	align.Score
	CCSs            []align.CCS `json:"ccs"`
	Log10P          float64     `json:"log10_p"`
	NodeCorrectness *float64    `json:"node_correctness,omitempty"`
}

func scoresOf(a *align.Alignment) scores {
	g, h := a.Networks()
	s := a.Score()
	return scores{Score: s, CCSs: a.CCSs(), Log10P: significance.Log10Tail(g, h, s.ConservedEdges)}
}

// alignment loads two networks and an alignment of them.
func (a *app) alignment(ctx context.Context, left, right, name string) (*align.Alignment, error) {
	g, h, err := a.pair(ctx, left, right)
	if err != nil {
		return nil, err
	}
	aligned, err := data.Alignment(ctx, name, g, h, a.reading.options(name))
	if small := align.NewProblem(g, h).Small; err == nil && aligned.Len() < small.NumNodes() {
		a.console.say("%s aligns only %d of the %d nodes of %s", name, aligned.Len(), small.NumNodes(), small.Label())
	}
	return aligned, err
}

func (a *app) score() *cobra.Command {
	var truth string
	var asJSON bool
	cmd := a.command("score G H ALIGNMENT", "Score an alignment", cobra.ExactArgs(3), func(ctx context.Context, args []string) error {
		aligned, err := a.alignment(ctx, args[0], args[1], args[2])
		if err != nil {
			return err
		}
		s := scoresOf(aligned)
		if truth != "" {
			g, h := aligned.Networks()
			known, err := data.Orthologs(ctx, truth, g, h, a.reading.options(truth))
			if err != nil {
				return err
			}
			s.NodeCorrectness = new(aligned.OrthologCorrectness(known))
		}
		if asJSON {
			return writeJSON(a.out, s)
		}
		largest := append(s.CCSs, align.CCS{})[0]
		text := fmt.Sprintf("conserved_edges\t%d\nconserved_nodes\t%d\nec\t%.6f\nics\t%.6f\ns3\t%.6f\nccs\t%d, the largest with %d nodes and %d edges\nlog10_p\t%.4f\n",
			s.ConservedEdges, s.ConservedNodes, s.EC, s.ICS, s.S3, len(s.CCSs), largest.Nodes, largest.Edges, s.Log10P)
		if s.NodeCorrectness != nil {
			text += fmt.Sprintf("node_correctness\t%.6f\n", *s.NodeCorrectness)
		}
		_, err = fmt.Fprint(a.out, text)
		return err
	})
	cmd.Flags().StringVar(&truth, "truth", "", "the true alignment or a list of orthologs, for node correctness")
	cmd.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	a.addNames(cmd)
	a.reading.addTo(cmd)
	return cmd
}
