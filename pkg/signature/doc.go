// Package signature compares nodes by their graphlet degree vectors (Milenković and
// Pržulj 2008, doi:10.4137/CIN.S680):
//
//	S(u,v) = 1 - Σ w_i |log(u_i+1) - log(v_i+1)| / log(max(u_i,v_i)+2) / Σ w_i
//
// Values here are float64. The aligners compute the same formula in float32, which
// agrees to about 1e-6.
package signature
