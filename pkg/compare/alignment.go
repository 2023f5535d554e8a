package compare

import (
	"context"
	"fmt"

	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/align/graal"
	"github.com/graal-go/graal/pkg/align/isorank"
	"github.com/graal-go/graal/pkg/align/matched"
	"github.com/graal-go/graal/pkg/align/probable"
	"github.com/graal-go/graal/pkg/align/refine"
)

// Alignment is a one-to-one map between the first two species' networks.
type Alignment struct {
	*align.Alignment
	Method align.Method
}

// Align aligns the first two networks by probable, graal, published, isorank or refined, which see only the wiring,
// or by matched, which follows the counterparts. It uses the command line's defaults; align.Run takes any others.
func (c *Comparison) Align(ctx context.Context, method string) (*Alignment, error) {
	if err := c.checkTwo(ctx); err != nil {
		return nil, err
	}
	m, known := map[string]align.Method{
		"probable":  probable.Method{},
		"graal":     graal.Method{Alpha: graal.PaperAlpha},
		"published": graal.Published{Alpha: graal.PaperAlpha},
		"isorank":   isorank.Method{Alpha: graal.PaperAlpha},
		"refined":   refine.Method{Objective: refine.S3, Effort: refine.DefaultEffort},
	}[method]
	if !known && method != "matched" {
		return nil, fmt.Errorf("there is no method %q; use probable, graal, published, isorank, refined or matched", method)
	}
	ctx = catalog.Together(ctx)
	networks, err := loadEach(ctx, 2, c.wiredNetwork)
	if err != nil {
		return nil, err
	}
	if method == "matched" {
		counterparts, err := c.match(ctx)
		if err != nil {
			return nil, err
		}
		m = matched.Method{Counterparts: counterparts}
	} else {
		catalog.Cite(ctx, c.releases(ctx, labelsOf(networks), onlyNetwork)...)
	}
	a, err := align.Run(ctx, m, networks[0], networks[1], 1)
	if err != nil {
		return nil, err
	}
	return &Alignment{a, m}, nil
}
