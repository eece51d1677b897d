//! `workloads.c` on OxiDD's BDDs with complement edges, on one thread.

use std::hash::RandomState;

use oxidd::bcdd::BCDDFunction as Dd;
use oxidd::util::{AllocResult, SatCountCache, num::F64};
use oxidd::{BooleanFunction, Manager, ManagerRef};

fn queens(n: usize, variables: &[Dd], never: &Dd) -> AllocResult<Dd> {
    let mut board = never.not()?;
    for r in 0..n {
        let mut row = never.clone();
        for c in 0..n {
            let mut queen = never.not()?;
            for (square, variable) in variables.iter().enumerate().rev() {
                match ((square / n).abs_diff(r), (square % n).abs_diff(c)) {
                    (0, 0) => queen = variable.ite(&queen, never)?,
                    (down, across) if down == 0 || across == 0 || down == across => {
                        queen = variable.ite(never, &queen)?;
                    }
                    _ => {}
                }
            }
            row = row.or(&queen)?;
        }
        board = board.and(&row)?;
    }
    Ok(board)
}

fn multiplier(n: usize, variables: &[Dd], never: &Dd) -> AllocResult<Dd> {
    let mut sum = vec![never.clone(); 2 * n];
    for i in 0..n {
        let mut carry = never.clone();
        for j in 0..n {
            let bit = variables[i].and(&variables[n + j])?;
            let odd = sum[i + j].xor(&bit)?;
            let next = odd.ite(&carry, &bit)?;
            sum[i + j] = odd.xor(&carry)?;
            carry = next;
        }
        sum[i + n] = carry;
    }
    Ok(sum.swap_remove(n))
}

fn main() {
    let arguments: Vec<String> = std::env::args().collect();
    let n: usize = arguments.get(2).and_then(|n| n.parse().ok()).expect("queens|multiplier N");
    let is_queens = arguments[1] == "queens";
    let width = (if is_queens { n * n } else { 2 * n }) as u32;
    // OxiDD's cache does not grow, so it gets the size that suits each workload.
    let manager = oxidd::bcdd::new_manager(1 << 27, if is_queens { 1 << 18 } else { 1 << 23 }, 1);
    let (variables, never) = manager.with_manager_exclusive(|manager| {
        let variables = manager.add_vars(width).map(|number| Dd::var(manager, number).unwrap());
        (variables.collect::<Vec<_>>(), Dd::f(manager))
    });
    let result =
        if is_queens { queens(n, &variables, &never) } else { multiplier(n, &variables, &never) };
    let count = result.unwrap().sat_count(width, &mut SatCountCache::<F64, RandomState>::default());
    println!("{:.0}", count.0);
    // Like the C programs, it is not charged for freeing its nodes.
    std::process::exit(0);
}
