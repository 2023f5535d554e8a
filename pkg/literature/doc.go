// Package literature asks Europe PMC, the successor of the paper's CiteXplorer, whether
// any article mentions a protein together with a predicted term. A mention is weak
// support: the article may say anything about the two.
package literature
