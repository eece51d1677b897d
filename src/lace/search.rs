//! What a crew member does while it has nothing of its own to run.
//!
//! One loop serves the idle worker, the worker whose task was stolen, and the worker paused by a
//! stopped world. It looks for work for some tens of microseconds, and then sleeps.
//!
//! Whoever makes something true that a sleeper checks in `has_news` rings that sleeper's bell
//! afterwards, and [`Bell`](crate::sys::sync::Bell) loses no wake-up. The one exception is an
//! offer, which rings nobody while some worker is still searching: that worker either takes the
//! offer and recruits the next, or sees it in its last look before sleeping.

use super::deque::Steal;

use super::pool::Crew;
use super::task::Offer;
use super::worker::Peer;
use super::{Local, Worker};
use crate::sys::sync::{Backoff, Ordering, fence};

/// Something that a searching worker has claimed.
enum Find<'a, L: Local> {
    Task(&'a Peer<L>, Offer),
    Errand(super::guest::Errand<L>),
    Letter(super::world::Letter<L>),
}

impl<L: Local> Worker<L> {
    /// The life of a crew member.
    pub(super) fn serve(&self) {
        self.signals.presence.running.store(true, Ordering::Relaxed);
        fence(Ordering::SeqCst);
        self.search(0, true, &|| None, &|| self.crew().dismissed.load(Ordering::Acquire));
        self.signals.presence.running.store(false, Ordering::Release);
    }

    /// Does other work until `is_done`, and the world runs our frame. `lead` names the worker most
    /// likely to have work that brings that closer.
    pub(super) fn work_until(&self, lead: impl Fn() -> Option<usize>, is_done: impl Fn() -> bool) {
        self.retract_offers();
        self.search(self.pool.gate().frame(), false, &lead, &is_done);
        if self.crew().idle.load(Ordering::Relaxed) > 0 {
            self.expect_thieves();
        }
    }

    /// Runs one task of another worker, if any is on offer.
    pub fn help_once(&self) {
        self.pause_point();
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
        let crew = self.crew();
        let mut backoff = Backoff::default();
        crew.start_searching();
        loop {
            let gate = self.pool.gate();
            if !gate.is_stopping() {
                let letter = self.take_letter(gate.frame()).map(Find::Letter);
                if letter.is_none() && gate.frame() == home && is_done() {
                    break;
                }
                let errand = || (is_free && gate.frame() == 0).then(|| self.take_errand())?;
                let find = letter.or_else(|| errand().map(Find::Errand));
                if let Some(find) = find.or_else(|| self.steal(lead())) {
                    crew.stop_searching();
                    self.carry_out(find, is_free);
                    crew.start_searching();
                    backoff = Backoff::default();
                    continue;
                }
            }
            if backoff.is_exhausted() {
                self.while_absent(|| self.sleep(home, is_free, is_done));
                backoff = Backoff::default();
            } else if gate.is_stopping() {
                self.while_absent(|| backoff.wait());
            } else {
                backoff.wait();
            }
        }
        crew.stop_searching();
    }

    /// Takes an offer from `lead` or anyone else, and asks those who have none to make some.
    fn steal(&self, lead: Option<usize>) -> Option<Find<'_, L>> {
        let members = &self.crew().members;
        let first = lead.unwrap_or_else(|| self.random() as usize % members.len());
        let (before, after) = members.split_at(first);
        after.iter().chain(before).filter(|victim| !victim.is(self)).find_map(|victim| {
            if !victim.stealer.is_empty()
                && let Steal::Success(offer) = victim.stealer.steal()
            {
                return Some(Find::Task(victim, offer));
            }
            victim.ask_for_work();
            None
        })
    }

    fn carry_out(&self, find: Find<L>, was_free: bool) {
        let (crew, free) = (self.crew(), &self.signals.presence.free);
        if was_free {
            free.store(false, Ordering::Relaxed);
            crew.announce_errands();
        }
        // Said before the completion is, so that a guest's next errand finds this worker free.
        let finish = || free.store(was_free, Ordering::Relaxed);
        match find {
            Find::Task(owner, Offer(task)) => {
                // SAFETY: taking the offer made the slot ours until we complete it.
                let slot = unsafe { &*task };
                slot.set_thief(self.id().unwrap_or_default());
                // SAFETY: as above.
                self.run_on_top(|| unsafe { self.run(task) });
                finish();
                slot.complete();
                owner.presence.bell.ring();
            }
            Find::Errand(errand) => errand.run(self, finish),
            Find::Letter(letter) => letter.run(self, finish),
        }
    }

    fn sleep(&self, home: usize, is_free: bool, is_done: &dyn Fn() -> bool) {
        let (crew, presence) = (self.crew(), &self.signals.presence);
        let others = || crew.members.iter().filter(|member| !member.is(self));
        let has_news = || {
            let gate = self.pool.gate();
            if gate.is_open_for(home) {
                presence.awaited_frame.store(usize::MAX, Ordering::Relaxed);
                if is_done() || (is_free && self.may_take_errand()) {
                    return true;
                }
            }
            others().for_each(Peer::ask_for_work);
            let has_offers = others().any(|member| !member.stealer.is_empty());
            !gate.is_stopping() && (has_offers || self.has_letter(gate.frame()))
        };
        crew.searching.fetch_sub(1, Ordering::Relaxed);
        presence.awaited_frame.store(home, Ordering::Relaxed);
        presence.bell.sleep_unless(has_news);
        crew.searching.fetch_add(1, Ordering::Relaxed);
    }
}

impl<L: Local> Peer<L> {
    fn ask_for_work(&self) {
        if !self.wanted.load(Ordering::Relaxed) {
            self.wanted.store(true, Ordering::Relaxed);
        }
    }
}

impl<L: Local> Crew<L> {
    /// Makes sure that somebody comes for new offers.
    pub(super) fn recruit(&self) {
        fence(Ordering::SeqCst);
        if self.searching.load(Ordering::Relaxed) == 0 && self.idle.load(Ordering::Relaxed) > 0 {
            self.members.iter().find(|member| member.presence.bell.ring());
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
