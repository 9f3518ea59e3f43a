use num_rational::BigRational;

/// The nearest whole number, and in a tie the even one.
pub fn half_even(exact: &BigRational) -> BigRational {
    let (floor, half) = (exact.floor(), BigRational::new(1.into(), 2.into()));
    let rest = exact - &floor;
    let is_up = rest > half || (rest == half && floor.to_integer().bit(0));
    if is_up { exact.ceil() } else { floor }
}
