#!/bin/sh
# Writes the throwaway certificates and keys of the tests into the working folder, with the tools that users make theirs with.
set -eu
export PASSWORD='pässwörd €'

# Takes a name, its issuer's, and further options.
issue() {
  name=$1 issuer=$2
  shift 2
  openssl req -x509 -nodes -days 36500 -subj "/CN=$name" -keyout "$name.key" -out "$name.crt" \
    -CA "$issuer.crt" -CAkey "$issuer.key" "$@"
}

server() {
  name=$1
  shift
  issue "$name" middle -addext basicConstraints=CA:false \
    -addext 'subjectAltName=DNS:pliant.test,DNS:second.test,DNS:*.lab.test,DNS:localhost,IP:127.0.0.1' "$@"
}

p256=ec_paramgen_curve:P-256
openssl req -x509 -nodes -days 36500 -subj /CN=root -keyout root.key -out root.crt -newkey ec -pkeyopt $p256
issue middle root -newkey ec -pkeyopt $p256
server ec -newkey ec -pkeyopt $p256
server rsa -newkey rsa:2048
server p521 -newkey ec -pkeyopt ec_paramgen_curve:P-521
server ed25519 -newkey ed25519
server client -newkey ec -pkeyopt $p256 -addext extendedKeyUsage=clientAuth
for name in p521 ed25519 client; do
  cat $name.crt $name.key >$name.pem
  rm $name.crt $name.key
done
rm root.key middle.key

openssl pkey -in rsa.key -traditional -out rsa-pkcs1.key
openssl pkey -in rsa.key -traditional -aes256 -passout env:PASSWORD -out rsa-pkcs1-encrypted.key
{ openssl ecparam -name prime256v1 && openssl pkey -in ec.key -traditional; } >ec-sec1.key
openssl pkey -in ec.key -outform DER -out ec-key.der
openssl x509 -in ec.crt -outform DER -out ec.der
openssl pkcs8 -topk8 -in ec.key -passout env:PASSWORD -out ec-encrypted.key
bundle() { openssl pkcs12 -export -in ec.crt -inkey ec.key -certfile middle.crt "$@"; }
bundle -passout env:PASSWORD -out ec.p12
bundle -passout env:PASSWORD -legacy -out ec-legacy.p12
bundle -passout pass: -out ec-open.p12
keytool -genkeypair -keyalg EC -groupname secp256r1 -dname CN=expired -startdate '2020/06/15 12:00:00' -validity 1 \
  -keystore expired.p12 -storepass password
