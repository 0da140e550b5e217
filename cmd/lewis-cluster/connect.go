package main

import (
	"errors"
	"fmt"
	"os"
	"regexp"
	"strings"

	"github.com/nats-io/nats.go"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/lewis-mc/lewis/internal/cli"
	"github.com/lewis-mc/lewis/internal/cluster/natsnet"
)

// serverFlags say how to reach a NATS server of the user's. Secrets come from files, since others can read a command line.
type serverFlags struct {
	url                                string
	creds, nkey, token, user, password string
	authority, certificate, key        string
}

func (f *serverFlags) register(flags *pflag.FlagSet) {
	flags.StringVar(&f.url, "nats", "", "use the NATS server at `URL`, or any of several with commas between them")
	flags.StringVar(&f.creds, "nats-creds", "", "log in with the JWT and the seed in `FILE`")
	flags.StringVar(&f.nkey, "nats-nkey", "", "log in with the NKey seed in `FILE`")
	flags.StringVar(&f.token, "nats-token-file", "", "log in with the token in `FILE`")
	flags.StringVar(&f.user, "nats-user", "", "log in as `NAME`")
	flags.StringVar(&f.password, "nats-password-file", "", "log in with the password in `FILE`")
	flags.StringVar(&f.authority, "nats-ca", "", "insist on TLS, and trust the authorities in `FILE`")
	flags.StringVar(&f.certificate, "nats-cert", "", "insist on TLS, and show the certificate in `FILE`")
	flags.StringVar(&f.key, "nats-key", "", "the private key of that certificate is in `FILE`")
}

func (f *serverFlags) connect(cmd *cobra.Command, warn func(string)) (*natsnet.Network, error) {
	switch {
	case strings.Trim(f.url, ", ") == "": // which the client would take for a default
		return nil, cli.Misuse(cmd, errors.New(cmd.Name()+" needs --nats URL"))
	case (f.certificate == "") != (f.key == ""):
		return nil, cli.Misuse(cmd, errors.New("--nats-cert and --nats-key go together"))
	case (f.user == "") != (f.password == ""):
		return nil, cli.Misuse(cmd, errors.New("--nats-user and --nats-password-file go together"))
	}
	var network *natsnet.Network
	options, err := f.options()
	if err == nil {
		network, err = natsnet.Connect(f.url, warn, options...)
	}
	if err != nil {
		return nil, errors.New(withoutSecrets(fmt.Sprintf("cannot connect to %s: %v", f.url, err)))
	}
	return network, nil
}

func (f *serverFlags) options() (options []nats.Option, err error) {
	secret := func(path string) string {
		text, failure := os.ReadFile(path)
		err = errors.Join(err, failure)
		return strings.TrimRight(string(text), "\r\n")
	}
	if f.creds != "" {
		options = append(options, nats.UserCredentials(f.creds))
	}
	if f.nkey != "" {
		var option nats.Option
		option, err = nats.NkeyOptionFromSeed(f.nkey)
		options = append(options, option)
	}
	if f.token != "" {
		options = append(options, nats.Token(secret(f.token)))
	}
	if f.user != "" {
		options = append(options, nats.UserInfo(f.user, secret(f.password)))
	}
	if f.authority != "" {
		options = append(options, nats.RootCAs(f.authority))
	}
	if f.certificate != "" {
		options = append(options, nats.ClientCert(f.certificate, f.key))
	}
	return options, err
}

// withoutSecrets removes the passwords and tokens from the URLs in a text.
func withoutSecrets(text string) string {
	return regexp.MustCompile(`(://|^|[ ,=])[^ /,=]+@`).ReplaceAllString(text, "$1")
}
