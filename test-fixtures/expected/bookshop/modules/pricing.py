from decimal import Decimal

MEMBER_DISCOUNT = Decimal("0.10")


def price_tag(price, currency, member=False):
    """The price as it is shown; members pay less."""
    amount = Decimal(price or 0)
    if member:
        amount -= amount * MEMBER_DISCOUNT
    return "%s%.2f" % (currency, amount)
