//! The ranks of the job, and what they do together. Every rank makes each of these calls.

use std::fmt::Display;
use std::process;

use mpi::collective::SystemOperation;
use mpi::datatype::{Partition, PartitionMut};
use mpi::environment::Universe;
use mpi::topology::{Color, SimpleCommunicator};
use mpi::traits::{Communicator, CommunicatorCollectives, Root};

const RANKS_PER_HOST: &str = "SYLVAN_MPI_RANKS_PER_HOST";

pub struct Job {
    pub rank: usize,
    pub size: usize,
    pub(crate) world: SimpleCommunicator,
    /// Absent if the client started MPI. It must be dropped last.
    _universe: Option<Universe>,
}

impl Job {
    pub fn start() -> Self {
        let universe = mpi::initialize();
        let world = SimpleCommunicator::world().duplicate();
        let (rank, size) = (world.rank() as usize, world.size() as usize);
        Self { rank, size, world, _universe: universe }
    }

    /// Ends the job with one message.
    pub fn fail(&self, cause: impl Display) -> ! {
        if self.rank == 0 {
            eprintln!("sylvan: {cause}");
        }
        self.barrier();
        process::exit(1)
    }

    /// The ranks that may share memory with this one.
    pub(crate) fn host(&self) -> SimpleCommunicator {
        let host = self.world.split_shared(0);
        let limit = match std::env::var(RANKS_PER_HOST).map(|text| text.parse::<u16>()) {
            Err(_) => u64::from(u16::MAX),
            Ok(limit) => limit.unwrap_or(0).into(),
        };
        match self.minimum(limit) {
            0 => self.fail(format_args!("{RANKS_PER_HOST} must be a number from 1 to 65535")),
            limit => host
                .split_by_color(Color::with_value(host.rank() / limit as i32))
                .expect("every rank has a colour"),
        }
    }

    pub(crate) fn barrier(&self) {
        self.world.barrier();
    }

    pub(crate) fn minimum(&self, value: u64) -> u64 {
        self.reduce(value, SystemOperation::min())
    }

    pub fn sum(&self, value: u64) -> u64 {
        self.reduce(value, SystemOperation::sum())
    }

    pub(crate) fn any(&self, holds: bool) -> bool {
        self.sum(holds.into()) != 0
    }

    fn reduce(&self, value: u64, operation: SystemOperation) -> u64 {
        let mut result = 0;
        self.world.all_reduce_into(&value, &mut result, operation);
        result
    }

    /// Adds the ranks' lists element by element, and calls `meanwhile` until all have come.
    pub(crate) fn sums(&self, values: &[u64], mut meanwhile: impl FnMut()) -> Vec<u64> {
        let mut sums = vec![0; values.len()];
        mpi::request::scope(|scope| {
            let sum = SystemOperation::sum();
            let mut request =
                self.world.immediate_all_reduce_into(scope, values, &mut sums[..], sum);
            while let Err(unfinished) = request.test() {
                request = unfinished;
                meanwhile();
            }
        });
        sums
    }

    pub(crate) fn gather(&self, value: u64) -> Vec<u64> {
        let mut values = vec![0; self.size];
        self.world.all_gather_into(&value, &mut values[..]);
        values
    }

    /// What `make` returns on rank 0.
    pub(crate) fn broadcast(&self, make: impl FnOnce() -> Vec<u8>) -> Vec<u8> {
        let mut bytes = if self.rank == 0 { make() } else { Vec::new() };
        bytes.resize(self.sum(bytes.len() as u64) as usize, 0);
        for part in bytes.chunks_mut(1 << 30) {
            self.world.process_at_rank(0).broadcast_into(part);
        }
        bytes
    }

    pub(crate) fn outboxes(&self) -> Vec<Vec<u64>> {
        vec![Vec::new(); self.size]
    }

    /// Sends each rank its outbox, and returns all that was sent here.
    pub(crate) fn exchange(&self, outboxes: Vec<Vec<u64>>) -> Vec<u64> {
        let starts = |counts: &[i32]| -> Vec<i32> {
            counts.iter().scan(0, |end, count| Some(std::mem::replace(end, *end + count))).collect()
        };
        let sending: Vec<i32> = outboxes.iter().map(|outbox| outbox.len() as i32).collect();
        let mut coming = vec![0; self.size];
        self.world.all_to_all_into(&sending[..], &mut coming[..]);
        let mut inbox = vec![0; coming.iter().sum::<i32>() as usize];
        self.world.all_to_all_varcount_into(
            &Partition::new(&outboxes.concat()[..], &sending[..], starts(&sending)),
            &mut PartitionMut::new(&mut inbox[..], &coming[..], starts(&coming)),
        );
        inbox
    }

    /// How many words a rank should put into one exchange, so that no inbox can be large.
    pub(crate) fn batch(&self) -> usize {
        ((1 << 20) / self.size).max(1 << 12)
    }
}
