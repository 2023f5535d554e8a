package compare

import (
	"context"
	"fmt"
	"strings"

	"github.com/graal-go/graal/internal/topology/aligners"
	"github.com/graal-go/graal/pkg/align"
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
	settings := aligners.Defaults
	if settings.Method(method) == nil {
		return nil, fmt.Errorf("there is no method %q; use one of %s", method, strings.Join(aligners.Names(), ", "))
	}
	ctx = c.begin(ctx)
	networks, err := loadEach(ctx, c.sources[:2], (*source).wiredNetwork)
	if err != nil {
		return nil, err
	}
	if method != "matched" {
		cite(ctx, c.sources[:2], networks, onlyNetwork)
	} else if settings.Counterparts, err = c.match(ctx); err != nil {
		return nil, err
	}
	m := settings.Method(method)
	a, err := align.Run(ctx, m, networks[0], networks[1], 1)
	if err != nil {
		return nil, err
	}
	return &Alignment{a, m}, nil
}
