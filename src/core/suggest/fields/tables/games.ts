import { beside, type Table } from '../proposal.ts';
import { counts, ifNumber, money, skewed, whole } from '../values/numbers.ts';
import { kind, mostly, oneOf } from '../values/text.ts';

const GAME_WORDS = 'player game match team';

export const GAMES: Table = {
  'player, gamertag, gamer tag, character, opponent, winner': kind('media.gamerTag'),
  'team, club': beside('player match league game score home season', kind('media.team')),
  'home|away team': kind('media.team'),
  'league, tournament, competition': kind('text.codeName', ' League'),
  'stadium, venue, arena': kind('shop.brand', ' Arena'),
  'guild, clan': kind('media.artist'),
  'game|match mode|type': mostly('ranked casual co-op tournament'),
  'map, world, map|level name': beside(GAME_WORDS, kind('media.title')),
  difficulty: [oneOf('easy normal hard'), whole(1, 5)],
  rarity: mostly('common uncommon rare epic legendary'),
  weapon: oneOf('sword bow rifle staff axe'),
  'achievement, badge, quest': oneOf('First Steps, Explorer, Collector, Sharpshooter, Veteran'),
  'home|away score, goals, assists, fouls': counts(1.4, 0, 7),
  score: beside(GAME_WORDS, counts(1200, 0, 20_000)),
  level: beside(GAME_WORDS, counts(12, 1, 80)),
  'xp, coins, gold, gems, experience points, high score': ifNumber(counts(2500, 0, 100_000)),
  'health, hp, mana, stamina, armor, damage': ifNumber(whole(0, 100)),
  'kills, deaths, wins, losses, lives, round, streak': counts(4, 0, 40),
  elo: whole(800, 2400),
  odds: skewed(2.5, 1.05, 30),
  'stake, bet, wager, payout, prize': money(20, 1, 2000),
};
