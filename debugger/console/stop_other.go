//go:build !unix

package console

func stopProcess() {}
