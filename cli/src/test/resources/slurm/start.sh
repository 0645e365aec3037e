#!/bin/sh
# A Slurm cluster of one node, with all its files in the current folder. Run it as the first process
# of new network, process, mount and host-name namespaces: all of it then ends when this does, which
# is when its standard input is closed.
set -eu
[ "$$" = 1 ] || { echo 'start.sh: not the first process of a namespace' >&2; exit 1; }
here=$(pwd)
export SLURM_CONF="$here/slurm.conf"
PATH=$PATH:/usr/sbin:/sbin

hostname localhost
ip link set lo up
# With no other address than 127.0.0.1, the C library resolves no name for Slurm.
ip address add 127.0.0.2/8 dev lo

mkdir state spool
cat >slurm.conf <<END
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=root
AuthType=auth/munge
AuthInfo=socket=$here/munge.socket,cred_expire=10
StateSaveLocation=$here/state
SlurmdSpoolDir=$here/spool
SlurmctldPidFile=$here/slurmctld.pid
SlurmdPidFile=$here/slurmd.pid
SlurmctldLogFile=$here/slurmctld.log
SlurmdLogFile=$here/slurmd.log
JobCompType=jobcomp/filetxt
JobCompLoc=$here/jobs.log
MailProg=/bin/true
MpiDefault=none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
DefMemPerCPU=300
MaxArraySize=9
KillWait=2
SchedulerParameters=sched_interval=1,batch_sched_delay=0
SlurmdParameters=config_overrides
NodeName=localhost NodeAddr=127.0.0.1 CPUs=4 RealMemory=4000
PartitionName=usual Nodes=localhost Default=YES
PartitionName=long Nodes=localhost
END

(umask 077 && head -c 128 /dev/urandom >munge.key)
# --force, because a temporary folder is closed to other users, whom munged expects to serve.
munged --force --key-file="$here/munge.key" --socket="$here/munge.socket" --pid-file="$here/munge.pid" \
  --log-file="$here/munge.log" --seed-file="$here/munge.seed"
slurmctld
slurmd -N localhost
read -r _ || true
