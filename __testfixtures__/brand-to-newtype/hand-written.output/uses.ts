import { assertSlug, brand, type Cents, type Email, isEmail, type Point, type UserId } from './brands.js';
import { ada, admin, big, bytes, ids, nobody, origin, price, ref, root, type User, users } from './values.js';
import * as Newtype from './newtype.js';

const shout = (text: string) => text.toUpperCase();
const greet = (id: UserId) => `hello ${id}`;
const store = (row: { id: string; balance: number }) => row.id + row.balance;
const sortInPlace = (texts: string[]) => void texts.sort();
const same = <T>(a: T, b: T) => a === b;

export function passing() {
    const text: string = Newtype.unwrap(ada); // widened on purpose
    const id = root;
    sortInPlace(Newtype.unwrapDeep(ids));
    return [
        text,
        shout(/* who */ Newtype.unwrap(ada)),
        shout(Newtype.unwrap(nobody) ?? 'nobody'),
        greet(Newtype.unwrap(admin)),
        shout(Newtype.unwrap(Newtype.unwrap(admin))),
        shout(Newtype.unwrap(ref)),
        store({ id: Newtype.unwrap(id), balance: Newtype.unwrap(price) }),
        users.map((user) => store(Newtype.unwrapDeep(user))),
        users.map((user) => store({ ...Newtype.unwrapDeep(user), balance: 1 })),
        ids.map(Newtype.unwrapping(shout)),
        ids,
        same(Newtype.unwrap(ada), 'ada' + ''),
        Math.max(...Newtype.unwrapDeep(users.map((user) => user.balance))),
        new Date(Newtype.unwrap(price)).toISOString(),
        Newtype.unwrap(ada).length,
    ];
}

export async function returning(): Promise<string> {
    return Promise.resolve(Newtype.unwrap(ada));
}

export function members(user?: User) {
    const [first] = Newtype.unwrap(ada);
    Newtype.unwrap(bytes)[0] = 7;
    return [first, Newtype.unwrap(ada).length, Newtype.unwrap(ada)[0], Newtype.unwrap(user?.id)?.length, Newtype.unwrap(user?.manager)?.slice(1), Newtype.unwrap(price).toString(16), [...Newtype.unwrap(bytes)]];
}

export function arithmetic() {
    let total = 0;
    let count = price;
    total += Newtype.unwrap(price);
    count = Newtype.wrap(Newtype.unwrap(count) + 1);
    return [total, count, Newtype.unwrap(price) * 2, Newtype.wrap<Cents>(Newtype.unwrap(price) + Newtype.unwrap(price)), -price, -Newtype.unwrap(big) + 1n > 0n, Newtype.unwrap(price) > 3, price <= count];
}

export function comparing(input: UserId | Date | number) {
    switch (Newtype.unwrap(ada)) {
        case 'ada':
            break;
        default:
            return [];
    }
    if (!Newtype.unwrap(root)) return [root];
    const kind = Newtype.hasTypeof(input, 'string') ? greet(input) : Newtype.hasTypeof(input, 'number') ? input + 1 : input.getTime();
    return [kind, Newtype.unwrap(ada) === 'ada', ada === root, ada === Newtype.unwrap(admin), typeof Newtype.unwrap(ada) === 'string', root || 'none'];
}

export function keys() {
    const balances: Record<string & UserId, Cents> = { [Newtype.unwrap(ada)]: price };
    const seen: { [id: string & UserId]: boolean } = {};
    const byId = new Map<UserId, number>([[ada, 1]]);
    seen[Newtype.asKey(root)] = true;
    return [balances[Newtype.asKey(ada)], Newtype.unwrap(ada) in balances, Newtype.wrapDeep<UserId[]>(Object.keys(seen)), byId.get(ada)];
}

const length = (point: Point) => {
    const { x, y } = Newtype.unwrap(point);
    return Math.hypot(x, y);
};

export function objects() {
    const { x } = Newtype.unwrap(origin);
    const moved: Point = Newtype.wrap({ ...Newtype.unwrap(origin), x: 3 });
    return [x, Newtype.unwrap(origin).y, moved, length(moved)];
}

export function guards(text: string) {
    assertSlug(text);
    const made: Email = brand<string, 'Email'>('a@b');
    const found: Email[] = ['c@d', 'e'].filter(isEmail);
    return [text, Newtype.unwrap(made).split('@'), found];
}

export function callbacks() {
    const latest = () => ada;
    const supply: () => string = Newtype.unwrapDeep(latest);
    const listeners = new Set<(id: UserId) => string>([Newtype.unwrapping(shout)]);
    listeners.delete(Newtype.unwrapping(shout));
    return [supply(), listeners.size, Newtype.unwrapDeep(users).map(store)];
}
