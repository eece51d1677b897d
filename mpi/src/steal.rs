//! Work stealing with private deques.
//!
//! A fork is a push and a pop on a vector that no other rank sees, and one load of `REQUEST`. A
//! thief claims that word by compare-and-swap; the victim answers into the thief's `TRANSFER` with
//! its oldest task or with none; and the thief writes the outcome into the victim's `RESULTS`.
//! Each word of a message has the bit `SENT`, so the words may arrive in any order.
//!
//! No ranks wait for each other in a circle: every wait answers requests, and a task that is waited
//! for was started after all that its waiter is working on.

use std::sync::atomic::Ordering::Relaxed;

use sylvan_common::bdd_rules::BooleanEdge;

use crate::edge::{Edge, choose, hash};
use crate::layout::{ENDED, HEADER, REQUEST, RESULTS, TRANSFER};
use crate::operations::Worker;
use crate::task::{Call, Outcome, Stop, Task, outcome_from_word, outcome_to_word};
use crate::window::Place;

const SENT: u64 = 1 << 63;
/// A wait spins this often before it starts to give up the processor.
const SPINS: u32 = 100;

#[derive(Default)]
pub struct Deque {
    tasks: Vec<Task>,
    /// Who took each of the oldest tasks.
    thieves: Vec<usize>,
    steps: u32,
    requests: u64,
    pub steals: u64,
}

/// Moves to a new stack if this one has too little left for a step and its calls to MPI.
#[inline(always)]
pub fn with_stack<T>(work: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(256 << 10, 64 << 20, work)
}

impl Worker {
    /// Makes the calls, of which other ranks may take any but the first.
    #[inline(always)]
    pub fn fork<const N: usize>(&mut self, calls: [Call; N]) -> Result<[Edge; N], Stop> {
        for call in calls[1..].iter().rev() {
            if let Call::Needs(task, _) = *call {
                self.window.prefetch(self.cache.key(&self.window, task).place);
                self.deque.tasks.push(task);
            }
        }
        let mut results = [Edge::FALSE; N];
        let mut status = self.call(calls[0]).map(|result| results[0] = result);
        for (call, result) in calls.iter().zip(&mut results).skip(1) {
            match *call {
                Call::Is(known) => *result = known,
                Call::Needs(task, negate) => {
                    let outcome = match self.pop() {
                        Some(stolen) => status.and(stolen),
                        None => status.and_then(|()| self.perform(task)),
                    };
                    status = outcome.map(|edge| *result = edge.negated_if(negate));
                }
            }
        }
        status.map(|()| results)
    }

    /// Removes the newest task, and returns its outcome if it was stolen.
    #[inline(always)]
    fn pop(&mut self) -> Option<Outcome> {
        let is_stolen = self.deque.thieves.len() == self.deque.tasks.len();
        let outcome = is_stolen.then(|| self.await_thief());
        self.deque.tasks.pop();
        outcome
    }

    /// Leapfrogs: what the thief has to give is part of the task that it took.
    #[cold]
    fn await_thief(&mut self) -> Outcome {
        let position = self.deque.thieves.len() - 1;
        let thief = self.deque.thieves[position];
        let mut attempts = 0;
        loop {
            if let Some([word]) = self.receive(RESULTS + position) {
                self.deque.thieves.pop();
                return outcome_from_word(word);
            }
            if !self.steal_from(thief) && self.window.ranks() > 2 {
                self.steal_from_any(&mut attempts);
            }
        }
    }

    /// Works for others until the leader has announced the end of this many operations.
    pub fn help_until(&mut self, ended: u64) {
        let mut attempts = 0;
        while self.window.own()[ENDED].load(Relaxed) != ended {
            self.steal_from_any(&mut attempts);
        }
    }

    pub fn announce(&self, ended: u64) {
        for rank in 0..self.window.ranks() {
            self.window.write(Place { rank, word: ENDED }, [ended]);
        }
    }

    /// Tries a far rank only after as many failures as there are near ones.
    fn steal_from_any(&mut self, failures: &mut usize) {
        let others = &self.window.nearest_first[1..];
        let near = others.partition_point(|&rank| self.window.is_near(rank));
        let is_near_turn = near == others.len() || *failures % (near + 1) < near;
        let victims = if is_near_turn { &others[..near] } else { &others[near..] };
        let random = hash([self.deque.requests, self.window.rank as u64]);
        let victim = victims[choose(random, victims.len()).0];
        *failures = if self.steal_from(victim) { 0 } else { *failures + 1 };
    }

    fn steal_from(&mut self, victim: usize) -> bool {
        let Some((task, position)) = self.request(victim) else {
            self.idle();
            return false;
        };
        self.deque.steals += 1;
        let outcome = with_stack(|| self.perform(task));
        self.window.write(
            Place { rank: victim, word: RESULTS + position },
            [SENT | outcome_to_word(outcome)],
        );
        true
    }

    fn request(&mut self, victim: usize) -> Option<(Task, usize)> {
        self.deque.requests += 1;
        let (request, name) = (Place { rank: victim, word: REQUEST }, self.window.rank as u64 + 1);
        if self.window.compare_and_swap(request, 0, name, &mut []) != 0 {
            return None;
        }
        let mut spins = 0..SPINS;
        loop {
            if let Some([position, task @ ..]) = self.receive::<5>(TRANSFER) {
                return Some((Task::from_words(task)?, position as usize));
            }
            if spins.next().is_some() {
                self.serve();
                std::hint::spin_loop();
            } else {
                self.idle();
            }
        }
    }

    /// Takes a message from this rank's memory if all of it is there.
    fn receive<const N: usize>(&self, word: usize) -> Option<[u64; N]> {
        let place = Place { rank: self.window.rank, word };
        let words = self.window.load::<N>(place)?;
        words.iter().all(|word| word & SENT != 0).then(|| {
            self.window.store(place, [0; N]);
            words.map(|word| word & !SENT)
        })
    }

    /// One turn of a wait.
    pub fn idle(&mut self) {
        self.window.progress();
        self.serve();
        std::thread::yield_now();
    }

    /// To be called at every step of an operation.
    #[inline(always)]
    pub fn serve(&mut self) {
        if self.window.is_networked {
            self.deque.steps = self.deque.steps.wrapping_add(1);
            if self.deque.steps.is_multiple_of(8) {
                self.window.progress();
            }
        }
        match self.window.own()[REQUEST].load(Relaxed) {
            0 => {}
            name => self.answer(name),
        }
    }

    #[cold]
    fn answer(&mut self, name: u64) {
        let (thief, position) = (name as usize - 1, self.deque.thieves.len());
        let task = self.deque.tasks.get(position).filter(|_| RESULTS + position < HEADER);
        let [operation, a, b, c] = task.map_or([0; 4], |task| task.words());
        self.deque.thieves.extend(task.map(|_| thief));
        let request = Place { rank: self.window.rank, word: REQUEST };
        self.window.compare_and_swap(request, name, 0, &mut []);
        let message = [position as u64, operation, a, b, c].map(|word| SENT | word);
        self.window.write(Place { rank: thief, word: TRANSFER }, message);
    }
}
