// Command fitmatch fits the weights of package match on two pairs of species, and judges each pair
// with the model that saw only the other. See docs/match.md.
package main

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/atomicfile"
	"github.com/graal-go/graal/internal/counterpart"
	"github.com/graal-go/graal/pkg/job"
)

var (
	reference = flag.String("reference", filepath.Join(os.Getenv("GRAAL_DATA"), "..", "reference"),
		"the directory with each pair's orthologs and DIAMOND table, such as pombe-yeast.orthologs.tsv and pombe-yeast.m8.gz")
	out = flag.String("out", "", "write the models here: internal/counterpart/models.json")
)

func main() {
	flag.Parse()
	if err := run(job.With(context.Background(), job.Settings{Cache: data.CacheDir()})); err != nil {
		fmt.Fprintln(os.Stderr, "fitmatch:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context) error {
	var studies []*study
	for _, pair := range [][2]string{{"pombe", "yeast"}, {"yeast", "human"}} {
		s, err := loadStudy(ctx, pair)
		if err != nil {
			return err
		}
		studies = append(studies, s)
	}
	models := map[string]counterpart.Model{}
	for name, seen := range map[string][]*study{counterpart.Both: studies, studies[0].name: studies[:1], studies[1].name: studies[1:]} {
		var err error
		if models[name], err = fitModel(ctx, seen); err != nil {
			return err
		}
	}
	for i, s := range studies {
		other := studies[1-i]
		if err := s.judge(ctx, other, models[other.name]); err != nil {
			return err
		}
	}
	if err := crossValidate(ctx, studies); err != nil || *out == "" {
		return err
	}
	text, err := json.MarshalIndent(models, "", "  ")
	if err != nil {
		return err
	}
	return atomicfile.Bytes(*out, append(text, '\n'))
}
