#!/usr/bin/env bash
# A real OpenSSH server on loopback for tests, with SFTP alone.
#
#   ssh-server.sh DIR PORT [SETTING...]     runs in the foreground
#
# It prints its key's fingerprint. The user "curator", whose home is DIR/home, exists for this server
# only (by nss_wrapper). It takes the password in DIR/password, which is random since the user has
# the rights of whoever runs this, and the keys DIR/key and DIR/locked-key ("open sesame").
# Each SETTING is a line of sshd_config. With "UsePAM yes" it can ask for the password as a question.
set -euo pipefail
(($# >= 2)) || { echo "usage: ssh-server.sh DIR PORT [SETTING...]" >&2; exit 2; }
dir=$(realpath -m "$1") port=$2
mkdir -p "$dir/home"
cd "$dir"
((EUID != 0)) || mkdir -p /run/sshd # Run by root, it insists on this.

ssh-keygen -q -t ed25519 -N '' -f host-key
ssh-keygen -q -t ed25519 -N '' -f key
ssh-keygen -q -t ed25519 -N 'open sesame' -a 1 -f locked-key
password=$(openssl rand -hex 16)
printf %s "$password" >password
cat key.pub locked-key.pub >authorized
printf '%s\n' "curator:$(openssl passwd -6 "$password"):$EUID:$(id -g)::$dir/home:/bin/sh" \
    "sshd:*:65534:65534::/run/sshd:/bin/false" >passwd
echo "curator:x:$(id -g):" >group
preload=libnss_wrapper.so
if [[ $* == *"UsePAM yes"* ]]; then
    preload+=" libpam_wrapper.so"
    echo "curator:$password:sshd" >pam-passwords
    mkdir -p pam
    matrix=$(echo /usr/lib/*/pam_wrapper/pam_matrix.so)
    for step in auth account session; do
        echo "$step required $matrix passdb=$dir/pam-passwords"
    done >pam/sshd
    export PAM_WRAPPER=1 PAM_WRAPPER_SERVICE_DIR=$dir/pam
fi
printf '%s\n' "${@:3}" >config # Of two values, sshd takes the first.
cat >>config <<CONF
ListenAddress 127.0.0.1:$port
HostKey $dir/host-key
AuthorizedKeysFile $dir/authorized
PidFile none
StrictModes no
UsePAM no
PermitRootLogin yes
DisableForwarding yes
Subsystem sftp internal-sftp
ForceCommand internal-sftp
CONF

ssh-keygen -l -f host-key.pub | cut -d ' ' -f 2
exec env LD_PRELOAD="$preload" NSS_WRAPPER_PASSWD="$dir/passwd" \
    NSS_WRAPPER_GROUP="$dir/group" /usr/sbin/sshd -D -E "$dir/log" -f "$dir/config"
