//! Puts definitions in an order in which each comes after those it uses.

/// `uses[i]` lists the definitions that definition `i` refers to.
/// Gives an order of evaluation, or the members of one cycle.
pub fn dependency_order(uses: &[Vec<usize>]) -> Result<Vec<usize>, Vec<usize>> {
    #[derive(Clone, Copy, PartialEq)]
    enum State {
        New,
        Open,
        Done,
    }
    let mut state = vec![State::New; uses.len()];
    let mut order = Vec::with_capacity(uses.len());
    let mut path: Vec<(usize, usize)> = Vec::new();
    for start in 0..uses.len() {
        if state[start] == State::New {
            path.push((start, 0));
        }
        while let Some((item, seen)) = path.pop() {
            state[item] = State::Open;
            let Some(&used) = uses[item].get(seen) else {
                state[item] = State::Done;
                order.push(item);
                continue;
            };
            path.push((item, seen + 1));
            match state[used] {
                State::New => path.push((used, 0)),
                State::Open => {
                    return Err(path.iter().map(|step| step.0).skip_while(|&i| i != used).collect());
                }
                State::Done => {}
            }
        }
    }
    Ok(order)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn orders_or_names_the_cycle() {
        assert_eq!(dependency_order(&[vec![2], vec![], vec![1]]), Ok(vec![1, 2, 0]));
        assert_eq!(dependency_order(&[vec![1], vec![2], vec![1]]), Err(vec![1, 2]));
    }
}
