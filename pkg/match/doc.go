// Package match gives every protein of one species its candidate counterparts in another, each with
// the probability that the two are orthologs. Several may be likely, or none.
//
// A logistic regression weighs a pair's sequence score against its rivals'. A second one adds the
// networks' support: whether the two proteins' neighbours are counterparts too. Neither names nor GO
// terms are evidence. docs/methods/match.md has the model, its weights and its accuracy.
package match
