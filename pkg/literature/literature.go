package literature

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/sources/web"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/transfer"
)

// EuropePMC is the address of the search service.
const EuropePMC = "https://www.ebi.ac.uk/europepmc/webservices/rest/search"

// interval keeps under the service's 500 requests a minute.
const interval = 150 * time.Millisecond

// longestQuery is in bytes. The service refuses a query of 1,500 characters.
const (
	longestQuery  = 1400
	termsPerQuery = 10
)

// Client searches the literature. Replies are kept in the context's cache.
type Client struct {
	address string
	web     *web.Client
}

// NewClient returns a client of the service at address, usually EuropePMC.
func NewClient(address string) *Client { return &Client{address, web.ForService(address, interval)} }

// Article is a search result.
type Article struct {
	Source string `json:"source"`
	ID     string `json:"id"`
	DOI    string `json:"doi"`
	Title  string `json:"title"`
	Year   string `json:"pubYear"`
}

// Result is the number of articles found, and the first few.
type Result struct {
	Hits     int
	Articles []Article
}

// phrase makes text one quoted phrase, so that none of it acts as query syntax.
func phrase(text string) string {
	return `"` + strings.Join(strings.Fields(strings.NewReplacer(`"`, " ", `\`, " ").Replace(text)), " ") + `"`
}

func queryFor(protein string, terms []string) string {
	if len(terms) == 0 {
		return phrase(protein)
	}
	var phrases []string
	for _, term := range terms {
		phrases = append(phrases, phrase(term))
	}
	return phrase(protein) + " AND (" + strings.Join(phrases, " OR ") + ")"
}

// batches splits a protein's terms so that each query is short enough, unless one term alone is too long.
func batches(protein string, terms []string) (all [][]string) {
	for len(terms) > 0 {
		n := min(len(terms), termsPerQuery)
		for n > 1 && len(queryFor(protein, terms[:n])) > longestQuery {
			n--
		}
		all = append(all, terms[:n])
		terms = terms[n:]
	}
	return all
}

// Search looks for articles that mention the protein and any of the terms. The service refuses a very long list.
func (c *Client) Search(ctx context.Context, protein string, terms ...string) (Result, error) {
	query := queryFor(protein, terms)
	address := c.address + "?" + url.Values{"query": {query}, "format": {"json"}, "resultType": {"lite"}, "pageSize": {"3"}}.Encode()
	return cache.Get(ctx, cache.Literature.Key(address), func(ctx context.Context) (Result, error) {
		body, err := c.web.Get(ctx, address)
		if err != nil {
			return Result{}, fmt.Errorf("searching Europe PMC: %w", err)
		}
		var reply struct {
			HitCount   *int
			ErrMsg     string // a refusal comes with a status of 200
			ResultList struct{ Result []Article }
		}
		err = json.Unmarshal(body, &reply)
		if reply.ErrMsg != "" {
			return Result{}, fmt.Errorf("the search for %s was refused by Europe PMC: %.200q", protein, reply.ErrMsg)
		}
		if err != nil || reply.HitCount == nil {
			return Result{}, fmt.Errorf("searching Europe PMC for %s: the reply has no hit count: %.100q", query, body)
		}
		return Result{*reply.HitCount, reply.ResultList.Result}, nil
	})
}

// Support counts the proteins of one side and aspect that an article mentions with at
// least one of their predicted terms.
type Support struct {
	Side                transfer.Side
	Aspect              ontology.Aspect
	Proteins, Supported int
}

// Check searches for every protein's predictions.
func (c *Client) Check(ctx context.Context, predictions []transfer.Prediction) ([]Support, error) {
	type subject struct {
		side    transfer.Side
		aspect  ontology.Aspect
		protein string
	}
	var subjects []subject
	terms := map[subject][]string{}
	for _, p := range predictions {
		s := subject{p.Side, p.Aspect, p.Protein}
		if p.Record != nil {
			s.protein = cmp.Or(p.Record.Symbol, p.Protein)
		}
		if terms[s] == nil {
			subjects = append(subjects, s)
		}
		terms[s] = append(terms[s], p.Name)
	}
	var supports []Support
	for _, side := range []transfer.Side{transfer.Left, transfer.Right} {
		for _, aspect := range ontology.Aspects() {
			supports = append(supports, Support{Side: side, Aspect: aspect})
		}
	}
	advance := work.Track(ctx, "Europe PMC", len(subjects))
	for _, s := range subjects {
		at := slices.IndexFunc(supports, func(x Support) bool { return x.Side == s.side && x.Aspect == s.aspect })
		if at < 0 {
			return nil, fmt.Errorf("the prediction for %s has no side or no aspect", s.protein)
		}
		support := &supports[at]
		support.Proteins++
		for _, some := range batches(s.protein, terms[s]) {
			result, err := c.Search(ctx, s.protein, some...)
			if err != nil {
				return nil, err
			}
			if result.Hits > 0 {
				support.Supported++
				break
			}
		}
		advance(1)
	}
	return supports, nil
}
