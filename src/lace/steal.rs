//! What a worker does while it has nothing of its own to run.
//!
//! One loop serves the idle worker, the worker whose task was stolen, and the worker paused by a
//! stopped world. It looks for work for some tens of microseconds, and then sleeps.
//!
//! Whoever makes something true that a sleeper checks in `has_news` unparks that sleeper
//! afterwards, and [`Parker`](crate::sys::sync::Parker) loses no wake-up. The one exception is an
//! offer, which wakes nobody while some worker is still searching: that worker either takes the
//! offer and recruits the next, or sees it in its last look before sleeping.

use super::deque::Steal;

use super::pool::Team;
use super::task::Offer;
use super::worker::{Broadcast, Peer};
use super::{Local, Worker};
use crate::sys::sync::{Backoff, Ordering, fence};
use crate::sys::{Defer, is_exiting};

/// How many workers a thief tries at once, besides the likeliest. Only a sleeper looks at all.
const VICTIMS: usize = 4;

/// Something that a searching worker has claimed.
enum Find<'a, L: Local> {
    Stolen(&'a Peer<L>, Offer<L::Group>),
    Injected(Peer<L>, Offer<L::Group>),
    Broadcast(Broadcast<L>),
}

impl<L: Local> Worker<L> {
    /// The life of a worker.
    pub(super) fn serve(&self) {
        self.signals.presence.running.store(true, Ordering::Relaxed);
        fence(Ordering::SeqCst);
        self.search(0, true, &|| None, &|| self.team().dismissed.load(Ordering::Acquire));
        self.signals.presence.running.store(false, Ordering::Release);
    }

    /// Does other work until `is_done`, and the world runs our frame. `lead` names the worker most
    /// likely to have work that brings that closer.
    pub(super) fn work_until(&self, lead: impl Fn() -> Option<usize>, is_done: impl Fn() -> bool) {
        self.retract_offers();
        self.work_in(self.pool.world().frame(), &lead, &is_done);
    }

    /// Waits for something outside the library, such as input or a lock, while the world may stop.
    /// `wait` may not call the library.
    pub fn while_blocked<R>(&self, wait: impl FnOnce() -> R) -> R {
        if self.is_external() && self.entries.get() == 0 || is_exiting() {
            return wait();
        }
        let home = self.pool.world().frame();
        self.retract_offers();
        let _return = Defer(|| match self.is_external() {
            true => self.wait_for_world(),
            false if self.pool.world().is_open_for(home) => self.expect_thieves(),
            false => self.work_in(home, &|| None, &|| true),
        });
        self.while_absent(wait)
    }

    fn work_in(&self, home: usize, lead: &dyn Fn() -> Option<usize>, is_done: &dyn Fn() -> bool) {
        self.search(home, false, lead, is_done);
        if self.team().idle.load(Ordering::Relaxed) > 0 {
            self.expect_thieves();
        }
    }

    /// Runs one task of another worker, if any is on offer.
    pub fn help_once(&self) {
        self.safepoint();
        if let Some(find) = self.steal(None) {
            self.retract_offers();
            self.carry_out(find, false);
        }
    }

    fn search(
        &self,
        home: usize,
        is_free: bool,
        lead: &dyn Fn() -> Option<usize>,
        is_done: &dyn Fn() -> bool,
    ) {
        let team = self.team();
        let mut backoff = Backoff::default();
        team.start_searching();
        loop {
            let world = self.pool.world();
            if !world.is_stopping() {
                let broadcast = self.take_broadcast(world.frame()).map(Find::Broadcast);
                if broadcast.is_none() && world.frame() == home && is_done() {
                    break;
                }
                let injected = || (is_free && world.frame() == 0).then(|| self.take_injected())?;
                let find = broadcast
                    .or_else(|| injected().map(|(owner, offer)| Find::Injected(owner, offer)));
                if let Some(find) = find.or_else(|| self.steal(lead())) {
                    team.stop_searching();
                    self.carry_out(find, is_free);
                    team.start_searching();
                    backoff = Backoff::default();
                    continue;
                }
            }
            if backoff.is_exhausted() {
                self.while_absent(|| self.sleep(home, is_free, is_done));
                backoff = Backoff::default();
            } else if world.is_stopping() {
                self.while_absent(|| backoff.wait());
            } else {
                backoff.wait();
            }
        }
        team.stop_searching();
    }

    /// Takes an offer from `lead` or anyone else, and asks those who have none to make some.
    fn steal(&self, lead: Option<usize>) -> Option<Find<'_, L>> {
        let members = &self.team().members;
        let (before, after) = members.split_at(self.random() as usize % members.len());
        let victims = lead.map(|lead| &members[lead]).into_iter();
        let victims = victims.chain(after.iter().chain(before).take(VICTIMS));
        victims.filter(|victim| !victim.is(self)).find_map(|victim| {
            if !victim.stealer.is_empty()
                && let Steal::Success(offer) = victim.stealer.steal()
            {
                return Some(Find::Stolen(victim, offer));
            }
            victim.ask_for_work();
            None
        })
    }

    fn carry_out(&self, find: Find<L>, was_free: bool) {
        let (team, free) = (self.team(), &self.signals.presence.free);
        if was_free {
            free.store(false, Ordering::Relaxed);
            team.announce_injected();
        }
        // Said before the completion is, so that an external thread's next task finds this worker free.
        let finish = || free.store(was_free, Ordering::Relaxed);
        let run = |owner: &Peer<L>, Offer { task, group }| {
            // SAFETY: taking the offer made the slot ours until we complete it.
            let slot = unsafe { &*task };
            slot.set_thief(self.id().unwrap_or_default());
            // SAFETY: as above.
            self.run_on_top(group, || unsafe { self.run(task) });
            finish();
            slot.complete(self.has_run_fork.take());
            owner.presence.parker.unpark();
        };
        match find {
            Find::Stolen(owner, offer) => run(owner, offer),
            Find::Injected(owner, offer) => run(&owner, offer),
            Find::Broadcast(broadcast) => broadcast.run(self, finish),
        }
    }

    fn sleep(&self, home: usize, is_free: bool, is_done: &dyn Fn() -> bool) {
        let (team, presence) = (self.team(), &self.signals.presence);
        let others = || team.members.iter().filter(|member| !member.is(self));
        let has_news = || {
            let world = self.pool.world();
            if world.is_open_for(home) {
                presence.awaited_frame.store(usize::MAX, Ordering::Relaxed);
                if is_done() || (is_free && self.may_take_injected()) {
                    return true;
                }
            }
            others().for_each(Peer::ask_for_work);
            let has_offers = others().any(|member| !member.stealer.is_empty());
            !world.is_stopping() && (has_offers || self.has_broadcast(world.frame()))
        };
        team.searching.fetch_sub(1, Ordering::Relaxed);
        presence.awaited_frame.store(home, Ordering::Relaxed);
        presence.parker.park_unless(has_news);
        team.searching.fetch_add(1, Ordering::Relaxed);
    }
}

impl<L: Local> Peer<L> {
    fn ask_for_work(&self) {
        if !self.wanted.load(Ordering::Relaxed) {
            self.wanted.store(true, Ordering::Relaxed);
        }
    }
}

impl<L: Local> Team<L> {
    /// Makes sure that somebody comes for new offers.
    pub(super) fn recruit(&self) {
        fence(Ordering::SeqCst);
        if self.searching.load(Ordering::Relaxed) == 0 && self.idle.load(Ordering::Relaxed) > 0 {
            self.members.iter().find(|member| member.presence.parker.unpark());
        }
    }

    fn start_searching(&self) {
        self.idle.fetch_add(1, Ordering::Relaxed);
        self.searching.fetch_add(1, Ordering::Relaxed);
    }

    fn stop_searching(&self) {
        let others_are_idle = self.idle.fetch_sub(1, Ordering::Relaxed) > 1;
        let was_last_searcher = self.searching.fetch_sub(1, Ordering::Relaxed) == 1;
        if others_are_idle && was_last_searcher {
            fence(Ordering::SeqCst);
            if self.members.iter().any(|member| !member.stealer.is_empty()) {
                self.recruit();
            }
        }
    }
}
